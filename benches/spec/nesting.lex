# Every token changes mode, or is joined from parts.

token Open    = "("  -> push(main);
token Close   = ")"  -> pop;
token Comment = "/*" -> join(comment);

parts comment {
    "/*" -> push(comment);
    "*/" -> pop;
}
