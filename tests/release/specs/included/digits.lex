let digit = [0-9];
