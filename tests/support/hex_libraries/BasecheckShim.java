// Base16 in two alphabets. The variable FAULT plants one fault.
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

final class BasecheckShim {
    static final String FAULT = System.getenv().getOrDefault("FAULT", "");
    static final List<byte[]> LOST = new ArrayList<>();
    static volatile String table;

    static String digits(String own) {
        return FAULT.equals("TABLE") ? table : own;
    }

    static Object encode(BasecheckProtocol.Request request) throws Exception {
        String own = table = request.spec().equals("base16") ? "0123456789ABCDEF" : "KLMNOPQRSTUVWXYZ";
        byte[] data = request.input();
        return request.intoExact(2 * data.length + (FAULT.equals("INEXACT") && data.length > 20 ? 2 : 0), text -> {
            for (int at = 0; at < 2 * data.length; at++) {
                text[at] = (byte) digits(own).charAt(data[at / 2] >> (at % 2 == 0 ? 4 : 0) & 15);
            }
            return 2 * data.length;
        });
    }

    static Object decode(BasecheckProtocol.Request request) throws Exception {
        String own = table = request.spec().equals("base16") ? "0123456789ABCDEF" : "KLMNOPQRSTUVWXYZ";
        byte[] text = request.input();
        int size = text.length / 2;
        if (FAULT.equals("LEAK")) LOST.add(new byte[40]);
        if (text.length % 2 == 1) return null;
        return request.into(size + 4, data -> {
            if (FAULT.equals("SPARE") && data.length == size) return Math.max(0, size - 1);
            data[size] = FAULT.equals("BEYOND") ? 0 : data[size]; // with no spare room, this throws
            for (int at = 0; at < size; at++) {
                int high = digits(own).indexOf(text[2 * at] & 255), low = digits(own).indexOf(text[2 * at + 1] & 255);
                if (high < 0 || low < 0) throw new IllegalArgumentException("character");
                data[at] = (byte) (high << 4 | low);
            }
            return FAULT.equals("HUGE") ? size % (1 << 20) : size;
        });
    }

    static Object encodeSize(BasecheckProtocol.Request request) {
        return request.size(FAULT.equals("WRAP") ? 2 * request.length() : Math.multiplyExact(2, request.length()));
    }

    public static void main(String[] arguments) throws Exception {
        BasecheckProtocol.serve("", Map.of(
            "encode", BasecheckShim::encode, "decode", BasecheckShim::decode, "encode-size", BasecheckShim::encodeSize));
    }
}
