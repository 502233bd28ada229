import java.util.Map;
import org.cometd.common.Z85;

final class BasecheckShim {
    public static void main(String[] arguments) throws Exception {
        BasecheckProtocol.serve(BasecheckProtocol.versionOf(Z85.class), Map.of(
            "encode", request -> Z85.encoder.encodeBytes(request.input()),
            "decode", request -> Z85.decoder.decodeBytes(request.text())));
    }
}
