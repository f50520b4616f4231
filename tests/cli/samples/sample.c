/* NOTE */
#include <stdio.h>
#define TWICE(x) \
    ((x) + (x))

int main(void) {
	const char *word = "WORD"; // WORD
	int count = TWICE(0x1f);
	return printf("%s %d\n", word, count) > 1.5e3;
}
