import java.util.Map;
import zmq.util.Z85;

final class BasecheckShim {
    public static void main(String[] arguments) throws Exception {
        BasecheckProtocol.serve(BasecheckProtocol.versionOf(Z85.class), Map.of(
            "encode", request -> Z85.encode(request.input(), request.input().length),
            "decode", request -> Z85.decode(request.text())));
    }
}
