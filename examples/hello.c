#include <stdio.h>

/* Greets the world three times. */
int main(void) {
    for (int i = 0; i < 0x3; i++)
        printf("Hello, world!\n");
    return 0;
}
