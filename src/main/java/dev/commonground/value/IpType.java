package dev.commonground.value;

import dev.commonground.text.Names;
import java.math.BigInteger;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * IP addresses, numbered without a gap: first those of IPv4, then those of IPv6. An IPv6 address that maps one of IPv4, such as {@code
 * ::ffff:10.0.0.1}, is that address.
 */
public final class IpType extends OrderedType<BigInteger> {
    private static final String OCTET = "(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])";
    private static final Pattern IPV4 = Pattern.compile(OCTET + "(?:\\." + OCTET + "){3}");
    private static final Pattern GROUP = Pattern.compile("\\p{XDigit}{1,4}");
    private static final Pattern NETWORK = Pattern.compile("([\\p{XDigit}:.]+)/(0|[1-9][0-9]{0,2})");
    private static final int IPV4_BITS = 32;
    private static final int IPV6_BITS = 128;
    private static final int GROUPS = 8;
    private static final BigInteger IPV4_COUNT = BigInteger.ONE.shiftLeft(IPV4_BITS);
    private static final BigInteger FIRST_MAPPED = BigInteger.valueOf(0xffff).shiftLeft(IPV4_BITS);
    private static final BigInteger PAST_MAPPED = FIRST_MAPPED.add(IPV4_COUNT);

    IpType() {}

    @Override
    public String word() {
        return "ip";
    }

    @Override
    public String withArticle() {
        return "an IP address";
    }

    @Override
    public BigInteger parse(String typed) {
        String text = Names.trim(typed);
        return text.contains(":") ? numberOfIpv6(bitsOf(text)) : bitsOf(text);
    }

    private static BigInteger numberOfIpv6(BigInteger bits) {
        if (bits.compareTo(FIRST_MAPPED) < 0) {
            return bits.add(IPV4_COUNT);
        }
        return bits.compareTo(PAST_MAPPED) < 0 ? bits.subtract(FIRST_MAPPED) : bits;
    }

    private static BigInteger bitsOf(String address) {
        BigInteger bits = address.contains(":") ? ipv6(address) : ipv4(address);
        if (bits == null) {
            throw new BadValue(
                    quoted(address) + " is not an IP address",
                    "write one such as `10.0.0.1`, with no leading zeros, or `2001:db8::1`. A condition may also be a network, such as `10.0.0.0/8`.");
        }
        return bits;
    }

    private static @Nullable BigInteger ipv4(String text) {
        if (!IPV4.matcher(text).matches()) {
            return null;
        }
        long bits = 0;
        for (String octet : text.split("\\.", -1)) {
            bits = bits << 8 | Integer.parseInt(octet);
        }
        return BigInteger.valueOf(bits);
    }

    private static @Nullable BigInteger ipv6(String text) {
        int lastGroup = text.lastIndexOf(':') + 1;
        BigInteger dotted = ipv4(text.substring(lastGroup));
        String[] halves = (dotted == null ? text : text.substring(0, lastGroup) + "0:0").split("::", -1);
        List<String> groups = new ArrayList<>(groupsOf(halves[0]));
        if (halves.length == 2) {
            List<String> tail = groupsOf(halves[1]);
            groups.addAll(Collections.nCopies(Math.max(1, GROUPS - groups.size() - tail.size()), "0"));
            groups.addAll(tail);
        }
        if (halves.length > 2 || groups.size() != GROUPS || !groups.stream().allMatch(GROUP.asMatchPredicate())) {
            return null;
        }
        BigInteger bits = BigInteger.ZERO;
        for (String group : groups) {
            bits = bits.shiftLeft(16).add(new BigInteger(group, 16));
        }
        return dotted == null ? bits : bits.add(dotted);
    }

    private static List<String> groupsOf(String half) {
        return half.isEmpty() ? List.of() : List.of(half.split(":", -1));
    }

    /** IPv6 is spelled as RFC 5952 asks: in lower case, with the first longest run of zero groups left out. */
    @Override
    public String print(BigInteger number) {
        if (number.compareTo(IPV4_COUNT) < 0) {
            return IntStream.of(24, 16, 8, 0)
                    .mapToObj(shift -> String.valueOf(number.longValue() >> shift & 0xff))
                    .collect(Collectors.joining("."));
        }
        BigInteger bits = number.compareTo(PAST_MAPPED) < 0 ? number.subtract(IPV4_COUNT) : number;
        List<String> groups = IntStream.range(0, GROUPS)
                .mapToObj(at -> Integer.toHexString(
                        bits.shiftRight(16 * (GROUPS - 1 - at)).intValue() & 0xffff))
                .toList();
        for (int length = GROUPS; length > 1; length--) {
            int at = Collections.indexOfSubList(groups, Collections.nCopies(length, "0"));
            if (at >= 0) {
                return String.join(":", groups.subList(0, at)) + "::"
                        + String.join(":", groups.subList(at + length, GROUPS));
            }
        }
        return String.join(":", groups);
    }

    @Override
    public int compare(BigInteger one, BigInteger other) {
        return one.compareTo(other);
    }

    @Override
    public @Nullable BigInteger between(@Nullable BigInteger low, @Nullable BigInteger high) {
        BigInteger next = low != null
                ? low.add(BigInteger.ONE)
                : high != null ? high.subtract(BigInteger.ONE) : parse("192.0.2.1");
        boolean exists = next.signum() >= 0 && next.bitLength() <= IPV6_BITS;
        return exists && (high == null || next.compareTo(high) < 0) ? next : null;
    }

    /** Reads a network such as {@code 10.0.0.0/8}. */
    @Override
    public List<String> asRanges(String condition) {
        Matcher network = NETWORK.matcher(condition);
        if (!network.matches()) {
            return List.of(condition);
        }
        boolean isIpv6 = condition.contains(":");
        BigInteger first = bitsOf(network.group(1));
        int free = (isIpv6 ? IPV6_BITS : IPV4_BITS) - Integer.parseInt(network.group(2));
        if (free < 0 || (first.signum() > 0 && first.getLowestSetBit() < free)) {
            throw new BadValue(
                    quoted(condition) + " is not a network",
                    "write its first address and the length of its prefix, such as `10.1.0.0/16`. For one address, leave the prefix out.");
        }
        BigInteger last = first.add(BigInteger.ONE.shiftLeft(free)).subtract(BigInteger.ONE);
        if (isIpv6) {
            // A network such as ::/80 ends in the mapped addresses, which count as IPv4.
            boolean endsInMapped = first.compareTo(FIRST_MAPPED) < 0
                    && last.add(BigInteger.ONE).equals(PAST_MAPPED);
            last = numberOfIpv6(endsInMapped ? FIRST_MAPPED.subtract(BigInteger.ONE) : last);
        }
        return List.of(respell(network.group(1)) + ".." + print(last));
    }

    /** The network that reaches from one text to another; null if there is none, or they are no addresses. */
    public @Nullable String networkOf(String first, String last) {
        boolean isIpv6 = first.contains(":");
        BigInteger low = isIpv6 ? ipv6(first) : ipv4(first);
        BigInteger high = low == null ? null : isIpv6 ? ipv6(last) : ipv4(last);
        if (low == null || high == null) {
            return null;
        }
        BigInteger hostBits = high.subtract(low);
        boolean isNetwork =
                hostBits.bitCount() == hostBits.bitLength() && low.and(hostBits).signum() == 0;
        return isNetwork ? first + "/" + ((isIpv6 ? IPV6_BITS : IPV4_BITS) - hostBits.bitLength()) : null;
    }

    @Override
    public String textOf(Object value) {
        return value instanceof InetAddress address ? address.getHostAddress() : value.toString();
    }

    @Override
    public String toJava(List<String> texts) {
        return texts.get(0);
    }

    @Override
    public Map<String, Object> schema(List<String> listed) {
        return Schemas.matching(
                "string",
                "^[0-9A-Fa-f:./<>=()\\[\\] ]+$",
                "Write an address such as 10.0.0.1, a network such as 10.0.0.0/8, or a range.");
    }

    @Override
    public String inFeel(String value) {
        return Types.TEXT.inFeel(value);
    }
}
