import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The basecheck stream protocol, version 1. Needs Java 17. */
final class BasecheckProtocol {
    /** The length is the option of encode-padded. The pieces' sizes and the room are for the -chunks operations. */
    record Request(byte[] input, int length, int[] pieces, int room) {
        /** The input as a string, for a method that takes one. */
        String text() {
            try {
                return UTF_8.newDecoder().decode(ByteBuffer.wrap(input)).toString();
            } catch (CharacterCodingException error) {
                throw new Skip("invalid UTF-8 cannot be given to a String parameter");
            }
        }

        /** The input as a stream that gives at most one piece to each read. */
        InputStream stream() {
            return new InputStream() {
                private int at, end, next;

                @Override
                public int read() {
                    byte[] one = new byte[1];
                    return read(one, 0, 1) < 0 ? -1 : one[0] & 255;
                }

                @Override
                public int read(byte[] buffer, int offset, int wanted) {
                    while (at == end && next < pieces.length) end += pieces[next++]; // a read may not be empty
                    int count = Math.min(wanted, end - at);
                    System.arraycopy(input, at, buffer, offset, count);
                    at += count;
                    return count == 0 && wanted > 0 ? -1 : count;
                }
            };
        }

        /** Reads a library's stream to its end, or until no result could be so long. */
        byte[] readAll(InputStream source) throws IOException {
            var output = new ByteArrayOutputStream();
            byte[] buffer = new byte[1 + room]; // the offset of 1 must be honoured
            try (source) {
                while (output.size() <= 16384 + 32 * input.length) {
                    int result = room == 1 ? source.read() : source.read(buffer, 1, room);
                    if (result < 0) break;
                    if (room > 1) output.write(buffer, 1, result);
                    else if (result < 256) output.write(result);
                    else throw new AssertionError("read() returned " + result);
                }
            }
            return output.toByteArray();
        }

        /** Writes each piece to a library's stream, closes it, and returns what it wrote. */
        byte[] writeAll(Wrapper wrapper) throws Exception {
            var output = new ByteArrayOutputStream();
            try (OutputStream sink = wrapper.wrap(output)) {
                int at = 0;
                for (int size : pieces) {
                    if (size == 1) sink.write(input[at]);
                    else sink.write(input, at, size);
                    at += size;
                }
            }
            return output.toByteArray();
        }
    }

    interface Wrapper {
        OutputStream wrap(OutputStream destination) throws Exception;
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
        greeting += " operations=" + String.join(",", new TreeSet<>(operations.keySet()));
        replies.write((greeting + (REJECTS_WITH == null ? "" : " rejects-with=yes") + "\n").getBytes(UTF_8));

        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line; (line = requests.readLine()) != null; ) {
            String[] words = line.split(" ");
            if (words.length < 4) continue;
            byte[] input = words[3].equals("-") ? new byte[0] : HEX.parseHex(words[3]);
            Request request = parse(input.clone(), Arrays.copyOfRange(words, 4, words.length));
            String reply = answer(operations.get(words[2]), request);
            if (!Arrays.equals(input, request.input())) reply = "crash memory: changes its input";
            replies.write((words[0] + " " + reply + "\n").getBytes(UTF_8));
        }
    }

    private static Request parse(byte[] input, String[] pairs) {
        var options = new HashMap<>(Map.of("length", "0", "pieces", "0", "room", "0"));
        for (String pair : pairs) options.put(pair.split("=")[0], pair.split("=")[1]);
        int[] pieces = Arrays.stream(options.get("pieces").split(",")).mapToInt(Integer::parseInt).toArray();
        return new Request(input, Integer.parseInt(options.get("length")), pieces, Integer.parseInt(options.get("room")));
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
