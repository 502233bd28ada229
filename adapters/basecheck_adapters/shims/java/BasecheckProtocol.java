import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The basecheck stream protocol, version 1. Needs Java 17. */
final class BasecheckProtocol {
    /** The length is the option of encode-padded. */
    record Request(byte[] input, int length) {
        /** The input as a string, for a method that takes one. */
        String text() {
            try {
                return UTF_8.newDecoder().decode(ByteBuffer.wrap(input)).toString();
            } catch (CharacterCodingException error) {
                throw new Skip("invalid UTF-8 cannot be given to a String parameter");
            }
        }
    }

    /** Returns a String or a byte[]. Null, false or an exception is a rejection. */
    interface Operation {
        Object call(Request request) throws Exception;
    }

    /** Throw this when the operation is missing or the input cannot be given to it. */
    @SuppressWarnings("serial")
    static final class Skip extends RuntimeException {
        Skip(String why) {
            super(why);
        }
    }

    private static final HexFormat HEX = HexFormat.of();
    /** The manifest's rejects-with: the only exception classes that reject. */
    private static final String REJECTS_WITH = System.getenv("BASECHECK_REJECTS_WITH");

    /** The version in the name of the jar that holds a class, or "". */
    static String versionOf(Class<?> member) {
        String jar = member.getProtectionDomain().getCodeSource().getLocation().getPath();
        Matcher version = Pattern.compile("-(\\d[^/]*)\\.jar$").matcher(jar);
        return version.find() ? version.group(1) : "";
    }

    /** Answers requests until they end. */
    static void serve(String version, Map<String, Operation> operations) throws IOException {
        // Standard output carries the protocol, so whatever the library prints goes to standard error.
        OutputStream replies = new FileOutputStream(FileDescriptor.out);
        System.setOut(System.err);
        String greeting = "basecheck 1" + (version.isEmpty() ? "" : " version=" + version);
        replies.write((greeting + (REJECTS_WITH == null ? "" : " rejects-with=yes") + "\n").getBytes(UTF_8));

        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line; (line = requests.readLine()) != null; ) {
            String[] words = line.split(" ");
            if (words.length < 4) continue;
            byte[] input = words[3].equals("-") ? new byte[0] : HEX.parseHex(words[3]);
            boolean padded = words.length > 4 && words[4].startsWith("length=");
            int length = padded ? Integer.parseInt(words[4].substring("length=".length())) : 0;
            String reply = answer(operations.get(words[2]), new Request(input, length));
            replies.write((words[0] + " " + reply + "\n").getBytes(UTF_8));
        }
    }

    private static String answer(Operation operation, Request request) {
        if (operation == null) return "skip the operation is not offered";
        try {
            return report(operation.call(request));
        } catch (Skip skip) {
            return "skip " + oneLine(skip.getMessage());
        } catch (Throwable error) {
            return (isRejection(error) ? "reject " : "crash ") + oneLine(error);
        }
    }

    private static boolean isRejection(Throwable error) {
        if (REJECTS_WITH == null) {
            return !(error instanceof Error || error instanceof NullPointerException
                || error instanceof NegativeArraySizeException || error instanceof ClassCastException);
        }
        List<String> names = List.of(REJECTS_WITH.split(","));
        for (Class<?> kind = error.getClass(); kind != null; kind = kind.getSuperclass()) {
            if (names.contains(kind.getName()) || names.contains(kind.getSimpleName())) return true;
        }
        return false;
    }

    private static String report(Object result) {
        if (result == null || Boolean.FALSE.equals(result)) return "reject returned " + result;
        if (result instanceof String text) {
            if (!UTF_8.newEncoder().canEncode(text)) return "crash returned a String that is not Unicode";
            result = text.getBytes(UTF_8);
        }
        if (result instanceof byte[] bytes) return bytes.length == 0 ? "ok -" : "ok " + HEX.formatHex(bytes);
        return "crash returned " + result.getClass().getTypeName() + ", not byte[] or String";
    }

    private static String oneLine(Object value) {
        return String.format("%.300s", value).replaceAll("\\s+", " ");
    }
}
