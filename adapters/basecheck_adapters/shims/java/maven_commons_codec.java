import java.util.Map;
import org.apache.commons.codec.binary.Base45;

final class BasecheckShim {
    public static void main(String[] arguments) throws Exception {
        BasecheckProtocol.serve(BasecheckProtocol.versionOf(Base45.class), Map.of(
            "encode", request -> new Base45().encode(request.input()),
            "decode", request -> new Base45().decode(request.input())));
    }
}
