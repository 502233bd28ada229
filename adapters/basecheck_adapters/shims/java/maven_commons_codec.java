import java.util.Map;
import org.apache.commons.codec.binary.Base45;
import org.apache.commons.codec.binary.Base45InputStream;
import org.apache.commons.codec.binary.Base45OutputStream;

final class BasecheckShim {
    public static void main(String[] arguments) throws Exception {
        BasecheckProtocol.serve(BasecheckProtocol.versionOf(Base45.class), Map.of(
            "encode", request -> new Base45().encode(request.input()),
            "decode", request -> new Base45().decode(request.input()),
            "decode-str", request -> new Base45().decode(request.text()),
            "encode-chunks", request -> request.writeAll(Base45OutputStream::new),
            "decode-chunks", request -> request.readAll(new Base45InputStream(request.stream()))));
    }
}
