import java.util.Map;
import org.bouncycastle.util.encoders.Base32;
import org.bouncycastle.util.encoders.Base64;
import org.bouncycastle.util.encoders.Hex;

final class BasecheckShim {
    public static void main(String[] arguments) throws Exception {
        BasecheckProtocol.serve(BasecheckProtocol.versionOf(Base64.class), switch (arguments[0]) {
            case "base64" -> Map.of(
                "encode", request -> Base64.encode(request.input()),
                "decode", request -> Base64.decode(request.input()),
                "decode-str", request -> Base64.decode(request.text()));
            case "base32" -> Map.of(
                "encode", request -> Base32.encode(request.input()),
                "decode", request -> Base32.decode(request.input()),
                "decode-str", request -> Base32.decode(request.text()));
            case "base16" -> Map.of(
                "encode", request -> Hex.encode(request.input()),
                "decode", request -> Hex.decode(request.input()),
                "decode-str", request -> Hex.decode(request.text()));
            default -> throw new IllegalArgumentException(arguments[0]);
        });
    }
}
