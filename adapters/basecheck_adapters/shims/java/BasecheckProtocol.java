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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The basecheck stream protocol, version 1. Needs Java 17. */
final class BasecheckProtocol {
    /**
     * The length is the option of encode-padded, or the size that a size function is asked about. The pieces' sizes
     * and the room are for the -chunks operations. The spec's id is for a shim that serves several.
     */
    record Request(byte[] input, int length, int[] pieces, int room, String spec, String way, Seen seen) {
        Request(byte[] input, int length, int[] pieces, int room) {
            this(input, length, pieces, room, "", "", new Seen());
        }

        /** Calls a method that writes to a destination, and returns how much. Give it the library's own size. */
        byte[] into(int size, Filler method) throws Exception {
            seen.used = true;
            if (size < 0 || size > 16384 + 32L * (input.length + length)) {
                seen.fault = "asks for an absurd buffer size: " + size + " bytes";
                return null;
            }
            byte[] destination = filled(size);
            int count = method.write(destination), end = size;
            while (end > count && destination[end - 1] == FILLER) end--;
            if (end > count && way.equals("watched-output")) seen.pairs += " beyond=" + (end - count);
            if (count < size && way.equals("result-size")) {
                try {
                    byte[] less = filled(count);
                    return Arrays.copyOf(less, method.write(less));
                } catch (Exception refusal) {
                    // With only the room that the result needs, an exception is an honest refusal.
                }
            }
            return Arrays.copyOf(destination, count);
        }

        /** The same, for a size that is meant to be exact. */
        byte[] intoExact(int size, Filler method) throws Exception {
            byte[] value = into(size, method);
            if (value != null && value.length != size) seen.pairs += " promised=" + size;
            return value;
        }

        /** The answer of encode-size or decode-size: what the size function returns for the length. */
        String size(long size) {
            return Long.toString(size);
        }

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

    /** What into has seen, for the reply. */
    static final class Seen {
        private boolean used;
        private String pairs = "", fault = "";
    }

    interface Filler {
        int write(byte[] destination) throws Exception;
    }

    private static final byte FILLER = (byte) 0xa5;

    private static byte[] filled(int size) {
        byte[] destination = new byte[size];
        Arrays.fill(destination, FILLER);
        return destination;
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
        greeting += " ways=result-size,watched-output stress=memory,threads";
        greeting += " operations=" + String.join(",", new TreeSet<>(operations.keySet()));
        replies.write((greeting + (REJECTS_WITH == null ? "" : " rejects-with=yes") + "\n").getBytes(UTF_8));

        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String text; (text = requests.readLine()) != null; ) {
            Line line = Line.parse(text, operations);
            if (line != null) replies.write((line.words[0] + " " + line.reply(operations) + "\n").getBytes(UTF_8));
        }
    }

    /** One line of the protocol. */
    private record Line(String[] words, Operation operation, byte[] input, Map<String, String> options) {
        static Line parse(String text, Map<String, Operation> operations) {
            String[] words = text.split(" ");
            if (words.length < 4) return null;
            var options = new HashMap<String, String>();
            for (int at = 4; at < words.length; at++) options.put(words[at].split("=")[0], words[at].split("=", 2)[1]);
            byte[] input = words[3].equals("-") ? new byte[0] : HEX.parseHex(words[3]);
            return new Line(words, operations.get(words[2]), input, options);
        }

        String reply(Map<String, Operation> operations) {
            if (words[2].equals("memory")) {
                System.gc();
                return report(Long.toString(Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()));
            }
            try {
                number("length");
            } catch (NumberFormatException error) {
                return "skip the size does not fit in an int";
            }
            return number("times") > 0 ? amongThreads(operations) : handle();
        }

        int number(String key) {
            return Integer.parseInt(options.getOrDefault(key, "0"));
        }

        String handle() {
            String way = options.getOrDefault("way", ""), sizes = options.getOrDefault("pieces", "0");
            int[] pieces = Arrays.stream(sizes.split(",")).mapToInt(Integer::parseInt).toArray();
            Seen seen = new Seen();
            Request request = new Request(input.clone(), number("length"), pieces, number("room"), words[1], way, seen);
            String reply = answer(operation, request);
            if (!Arrays.equals(input, request.input())) return "crash memory: changes its input";
            if (!seen.fault.isEmpty()) return "crash memory: " + seen.fault;
            if (!seen.used && (way.equals("result-size") || way.equals("watched-output"))) {
                return "skip the shim does not call into";
            }
            return seen.pairs.isEmpty() || !reply.startsWith("ok") ? reply : reply + seen.pairs;
        }

        /** Returns the first reply that is not the one that the call gives alone, or else the last. */
        String amongThreads(Map<String, Operation> operations) {
            var stop = new AtomicBoolean();
            var neighbours = new ArrayList<Thread>();
            for (String hex : options.getOrDefault("beside", "").split(",")) {
                Line other = parse(new String(HEX.parseHex(hex), UTF_8), operations);
                if (other == null) continue;
                Thread neighbour = new Thread(() -> {
                    while (!stop.get()) other.handle();
                });
                neighbour.start();
                neighbours.add(neighbour);
            }
            String alone = options.containsKey("alone") ? "ok " + options.get("alone") + " " : "reject ";
            String reply = handle();
            for (int left = number("times"); left > 1 && (reply + " ").startsWith(alone); left--) reply = handle();
            stop.set(true);
            try {
                for (Thread neighbour : neighbours) neighbour.join();
            } catch (InterruptedException error) {
                Thread.currentThread().interrupt();
            }
            return reply;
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
