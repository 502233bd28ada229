// Connects your @SPEC@ codec to basecheck. The class path has Maven's and Gradle's class folders, and
// any jars in a lib folder beside this file. The `build` in basecheck.yaml compiles your sources too.
import java.util.Map;

/** Return a String or a byte[]. To reject the input, throw or return null. */
final class BasecheckShim {
    static Object encode(BasecheckProtocol.Request request) throws Exception {
        // EDIT: return com.example.Library.encode(request.input());
        throw new BasecheckProtocol.Skip("setup: encode in BasecheckShim.java does not call your library yet");
    }

    static Object decode(BasecheckProtocol.Request request) throws Exception {
        // EDIT: return com.example.Library.decode(request.text());
        throw new BasecheckProtocol.Skip("setup: decode in BasecheckShim.java does not call your library yet");
    }

    // For streams, add "decode-chunks" or "encode-chunks":
    //   request -> request.readAll(new com.example.DecodingInputStream(request.stream()))
    //   request -> request.writeAll(com.example.EncodingOutputStream::new)
    // For a method that writes to an array, add "decode-into" or "encode-into":
    //   request -> request.into(Library.decodedLength(request.input().length), dst -> Library.decode(request.input(), dst))
    // For a size function, add "decode-size" or "encode-size":
    //   request -> request.size(Library.decodedLength(request.length()))
    // If the decoder takes both byte[] and String, give decode the bytes, and add "decode-str" with text().
    public static void main(String[] arguments) throws Exception {
        BasecheckProtocol.serve("", Map.of("encode", BasecheckShim::encode, "decode", BasecheckShim::decode));
    }
}
