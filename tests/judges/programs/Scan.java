// The tokens of javac's scanner, with their values. See ../src/program.rs.

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.tools.javac.file.JavacFileManager;
import com.sun.tools.javac.parser.ScannerFactory;
import com.sun.tools.javac.parser.Tokens.Token;
import com.sun.tools.javac.parser.Tokens.TokenKind;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Log;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.net.URI;
import java.util.HexFormat;
import javax.tools.JavaFileObject.Kind;
import javax.tools.SimpleJavaFileObject;

public class Scan {
    static boolean hasError;

    public static void main(String[] arguments) throws IOException {
        var context = new Context();
        JavacFileManager.preRegister(context);
        var log = Log.instance(context);
        log.useSource(new SimpleJavaFileObject(URI.create("string:///Text.java"), Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return "";
            }
        });
        new Log.DiagnosticHandler() {
            { install(log); }

            @Override
            public void report(JCDiagnostic diagnostic) {
                hasError |= diagnostic.getType() == JCDiagnostic.DiagnosticType.ERROR;
            }
        };
        var factory = ScannerFactory.instance(context);
        var in = new BufferedInputStream(System.in);
        for (int length = 0, next; (next = in.read()) >= 0; ) {
            if (next != '\n') {
                length = 10 * length + next - '0';
                continue;
            }
            System.out.println(judge(factory, new String(in.readNBytes(length), UTF_8)));
            length = 0;
        }
    }

    static String judge(ScannerFactory factory, String source) {
        hasError = false;
        var rows = new StringBuilder();
        try {
            var scanner = factory.newScanner(source, false);
            for (scanner.nextToken(); !hasError && scanner.token().kind != TokenKind.EOF; scanner.nextToken()) {
                Token token = scanner.token();
                // The scanner splits `08` and `0b2` in two, and leaves the complaint to the parser.
                hasError |= token.kind == TokenKind.INTLITERAL
                    && token.endPos < source.length() && Character.isDigit(source.charAt(token.endPos));
                String description = describe(token, source.startsWith("\"\"\"", token.pos));
                rows.append(token.pos + " " + token.endPos + " " + description + "\n");
            }
        } catch (NumberFormatException badDigit) {
            return "invalid";
        } catch (AssertionError | IndexOutOfBoundsException crash) {
            return "unsure";
        }
        return hasError ? "invalid" : rows + "valid";
    }

    static String describe(Token token, boolean isTextBlock) {
        return switch (token.kind) {
            case IDENTIFIER -> "identifier";
            case INTLITERAL -> "constant " + integer(token, 32);
            case LONGLITERAL -> "constant " + integer(token, 64);
            case FLOATLITERAL, DOUBLELITERAL -> "constant " + floating(token);
            case CHARLITERAL -> "constant " + string(token);
            case STRINGLITERAL -> "string " + (isTextBlock ? "" : string(token));
            default -> token.kind.toString().matches("[a-z_]+") ? "keyword" : "mark";
        };
    }

    static String integer(Token token, int bits) {
        var value = new BigInteger(token.stringVal(), token.radix());
        if (value.bitLength() > bits) {
            return "";
        }
        return "i" + (token.radix() == 10 ? value : bits == 32 ? (Object) value.intValue() : (Object) value.longValue());
    }

    static String floating(Token token) {
        double value = Double.parseDouble((token.radix() == 16 ? "0x" : "") + token.stringVal());
        return Double.isInfinite(value) ? "" : "f" + Long.toHexString(Double.doubleToLongBits(value));
    }

    static String string(Token token) {
        String text = token.stringVal();
        return UTF_8.newEncoder().canEncode(text) ? "s" + HexFormat.of().formatHex(text.getBytes(UTF_8)) : "";
    }
}
