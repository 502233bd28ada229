import java.util.Map;
import okio.ByteString;

final class BasecheckShim {
    public static void main(String[] arguments) throws Exception {
        BasecheckProtocol.serve(BasecheckProtocol.versionOf(ByteString.class), switch (arguments[0]) {
            case "base64-mime" -> Map.of(
                "encode", request -> ByteString.of(request.input()).base64(),
                "decode", request -> bytesOf(ByteString.decodeBase64(request.text())));
            case "base64url" -> Map.of(
                "encode", request -> ByteString.of(request.input()).base64Url(),
                "decode", request -> bytesOf(ByteString.decodeBase64(request.text())));
            case "base16" -> Map.of(
                "encode", request -> ByteString.of(request.input()).hex(),
                "decode", request -> bytesOf(ByteString.decodeHex(request.text())));
            default -> throw new IllegalArgumentException(arguments[0]);
        });
    }

    private static byte[] bytesOf(ByteString result) {
        return result == null ? null : result.toByteArray();
    }
}
