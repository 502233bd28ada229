import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.io.BaseEncoding;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.util.Map;

final class BasecheckShim {
    public static void main(String[] arguments) throws Exception {
        BaseEncoding encoding = Map.of(
            "base64", BaseEncoding.base64(),
            "base64url", BaseEncoding.base64Url(),
            "base32", BaseEncoding.base32(),
            "base32hex", BaseEncoding.base32Hex(),
            "base16", BaseEncoding.base16()).get(arguments[0]);
        // Its streams are of characters. Latin-1 turns every byte into one, and replaces none.
        BasecheckProtocol.serve(BasecheckProtocol.versionOf(BaseEncoding.class), Map.of(
            "encode", request -> encoding.encode(request.input()),
            "decode", request -> encoding.decode(request.text()),
            "encode-chunks", request ->
                request.writeAll(sink -> encoding.encodingStream(new OutputStreamWriter(sink, ISO_8859_1))),
            "decode-chunks", request ->
                request.readAll(encoding.decodingStream(new InputStreamReader(request.stream(), ISO_8859_1)))));
    }
}
