import java.util.HexFormat;
import java.util.Map;

final class BasecheckShim {
    public static void main(String[] arguments) throws Exception {
        BasecheckProtocol.serve(System.getProperty("java.version"), Map.of(
            "encode", request -> HexFormat.of().formatHex(request.input()),
            "decode", request -> HexFormat.of().parseHex(request.text())));
    }
}
