import java.util.Base64;
import java.util.Map;

final class BasecheckShim {
    record Codec(Base64.Encoder encoder, Base64.Decoder decoder) {}

    public static void main(String[] arguments) throws Exception {
        Codec codec = Map.of(
            "base64", new Codec(Base64.getEncoder(), Base64.getDecoder()),
            "base64-nopad", new Codec(Base64.getEncoder().withoutPadding(), Base64.getDecoder()),
            "base64url", new Codec(Base64.getUrlEncoder(), Base64.getUrlDecoder()),
            "base64url-nopad", new Codec(Base64.getUrlEncoder().withoutPadding(), Base64.getUrlDecoder()),
            "base64-mime", new Codec(Base64.getMimeEncoder(), Base64.getMimeDecoder())).get(arguments[0]);
        Map<String, BasecheckProtocol.Operation> methods = Map.of(
            "encode", request -> codec.encoder().encode(request.input()),
            "decode", request -> codec.decoder().decode(request.input()),
            "decode-str", request -> codec.decoder().decode(request.text()),
            // It has no size function. A text has more characters than bytes.
            "decode-into", request -> request.into(request.input().length, data -> codec.decoder().decode(request.input(), data)));
        Map<String, BasecheckProtocol.Operation> streams = Map.of(
            "encode-chunks", request -> request.writeAll(codec.encoder()::wrap),
            "decode-chunks", request -> request.readAll(codec.decoder().wrap(request.stream())));
        BasecheckProtocol.serve(System.getProperty("java.version"), arguments.length > 1 ? streams : methods);
    }
}
