import java.util.Map;
import nl.minvws.encoding.Base45;

final class BasecheckShim {
    public static void main(String[] arguments) throws Exception {
        BasecheckProtocol.serve(BasecheckProtocol.versionOf(Base45.class), Map.of(
            "encode", request -> Base45.getEncoder().encode(request.input()),
            "decode", request -> Base45.getDecoder().decode(request.input()),
            "decode-str", request -> Base45.getDecoder().decode(request.text())));
    }
}
