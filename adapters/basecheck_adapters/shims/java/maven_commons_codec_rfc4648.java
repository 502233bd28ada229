import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.codec.CodecPolicy;
import org.apache.commons.codec.binary.Base16;
import org.apache.commons.codec.binary.Base16InputStream;
import org.apache.commons.codec.binary.Base16OutputStream;
import org.apache.commons.codec.binary.Base32;
import org.apache.commons.codec.binary.Base32InputStream;
import org.apache.commons.codec.binary.Base32OutputStream;
import org.apache.commons.codec.binary.Base64;
import org.apache.commons.codec.binary.Base64InputStream;
import org.apache.commons.codec.binary.Base64OutputStream;
import org.apache.commons.codec.binary.BaseNCodec;

/** Uses the constructors, which old and new versions both have. Their streams take no other alphabet. */
final class BasecheckShim {
    private static final byte[] CRLF = {'\r', '\n'};

    public static void main(String[] arguments) throws Exception {
        CodecPolicy policy = arguments.length > 1 ? CodecPolicy.valueOf(arguments[1]) : CodecPolicy.LENIENT;
        int width = arguments[0].equals("base64-mime") ? 76 : 0;
        switch (arguments[0]) {
            case "base64", "base64-mime" -> serve(
                new Base64(width, CRLF, false, policy),
                sink -> new Base64OutputStream(sink, true, width, CRLF, policy),
                source -> new Base64InputStream(source, false, width, CRLF, policy));
            case "base64url-nopad" -> serve(new Base64(0, CRLF, true, policy), null, null);
            case "base32" -> serve(
                new Base32(0, CRLF, false, (byte) '=', policy),
                sink -> new Base32OutputStream(sink, true, 0, CRLF, policy),
                source -> new Base32InputStream(source, false, 0, CRLF, policy));
            case "base32hex" -> serve(new Base32(0, CRLF, true, (byte) '=', policy), null, null);
            case "base16" -> serve(
                new Base16(false, policy),
                sink -> new Base16OutputStream(sink, true, false, policy),
                source -> new Base16InputStream(source, false, false, policy));
            default -> throw new IllegalArgumentException(arguments[0]);
        }
    }

    private static void serve(BaseNCodec codec, BasecheckProtocol.Wrapper writer, UnaryOperator<InputStream> reader)
            throws Exception {
        Map<String, BasecheckProtocol.Operation> operations = new HashMap<>();
        operations.put("encode", request -> codec.encode(request.input()));
        operations.put("decode", request -> codec.decode(request.input()));
        operations.put("decode-str", request -> codec.decode(request.text()));
        if (writer != null) {
            operations.put("encode-chunks", request -> request.writeAll(writer));
            operations.put("decode-chunks", request -> request.readAll(reader.apply(request.stream())));
        }
        BasecheckProtocol.serve(BasecheckProtocol.versionOf(BaseNCodec.class), operations);
    }
}
