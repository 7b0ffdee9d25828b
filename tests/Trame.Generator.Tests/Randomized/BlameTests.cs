using System.Text;
using Trame.Descriptors;
using Trame.Generator.Tests.Harness;

namespace Trame.Generator.Tests.Randomized;

/// <summary>Over random frames whose bytes are written out here, one damaged byte is blamed on its own part, or on what covers it.</summary>
public sealed class BlameTests
{
    private const int FramesPerSeed = 12;
    private const int DamagesPerByte = 24;

    private const string Types = """
        enum Unit : char { KILO = 'k'; POUND = 'l'; }
        enum Code : u16be { ONE = 0x0101; }
        message Item { 0x01; bcd(1) value; }
        message Body { repeated(0..9) Item items; }
        """;

    /// <summary>In a layout, # stands for a name of its own.</summary>
    private static readonly Part[] Parts =
    [
        new("digits(3) #;", "123"),
        new("digits(6, sign = \"+-\", pad = '0' | ' ') #;", "-001234"),
        new("digits(2) # [max = 12];", "12"),
        new("decimal(5, places = 1) #;", "012.5"),
        new("real(7) #;", "1.5E+03"),
        new("hex(4) #;", "BEEF"),
        new("nibbles(0x30) #;", "4<"),
        new("bcd(2) #;", "\u0012\u0034"),
        new("bcd(2, sign = \"CD\", sign_last = true) #;", "\u0012\u003D"),
        new("u16le # [max = 300];", "\u002C\u0001"),
        new("Unit #;", "k"),
        new("Code #;", "\u0001\u0001"),
        new("date(\"ddMMyy\") #;", "280224"),
        new("text(3, chars = \"a-z\") #;", "abc"),
        new("text(4, encoding = utf8) #;", "Zo\u00C3\u00A9"),
        new("\"AB\" u8 #;", "AB7"),
        new("bits(u8) { uint(3) # [max = 5]; reserved(5, value = 1); }", "\u000D", "bits"),
        new("text(1..9, chars = \"a-z\") # \",\";", "abc,"),
        new("repeated(1..4) \"<\" digits(1) # \">\"; \".\";", "<1><2>.", "delimiter"),
        new("optional \"?\" digits(2) #; \"!\";", "?12!", "delimiter"),
        new("oneof #_choice { \"A\" digits(2) #; \"B\" hex(2) #_other; }", "A12"),
        new("varint(2) # [max = 200];", "\u0080\u0001"),
        new("length u8 of #; Body #;", "\u0004\u0001\u0012\u0001\u0034", "length", "start", "value"),
        new("length varint(2) of #; text(0..200, chars = \"a-z\") #;", "\u0003abc", "length"),
        new("count digits(1) of #; repeated(1..4) Item #;", "2\u0001\u0012\u0001\u0034", "count", "start", "value"),
        new("bits(u8) { length uint(3) #_size of #; reserved(5, value = 0); } text(0..7) #;", "\u0003abc", "bits", "length"),
        new("digits(1) #_size; text(#_size, chars = \"a-z\") #;", "3abc"),
        new("encoded hex { bcd(2) #; }", "1234"),
        new("encoded add(0x33) { digits(2) #; }", "de"),
        new("encoded escaped(DLE = DLE DLE) { bcd(2) #; }", "\u0010\u0010\u0012"),
        new("encoded cobs { bcd(3) #; } 0x00;", "\u0002\u0012\u0002\u0034\0", "encoding", "delimiter"),
        new("encoded pieces(2) { digits(3) #; checksum sum(piece) as u8; }", "12c33", "checksum"),
    ];

    public static TheoryData<int> Seeds => RandomSpecTests.Seeds(usual: "1..3");

    [Theory]
    [MemberData(nameof(Seeds), DisableDiscoveryEnumeration = true)]
    public void A_damaged_byte_is_blamed_on_its_field_or_on_what_covers_it(int seed)
    {
        var dice = new Dice(seed);
        int[][] frames =
        [
            .. Enumerable
                .Range(0, FramesPerSeed)
                .Select(_ => Enumerable.Range(0, 6).Select(_ => dice.Next(Parts.Length)).Distinct().ToArray()),
        ];
        IEnumerable<string> alone = Parts.Select((part, index) => $"frame Part{index} {{ {part.Named(index)} }}");
        IEnumerable<string> whole = frames.Select(
            (parts, index) =>
                $"frame Frame{index} {{ STX; {string.Join(' ', parts.Select(part => Parts[part].Named(part)))} checksum xor(start..here) as u8; }}"
        );
        Compiled compiled = Generated.From(string.Join('\n', [Types, .. alone, .. whole])).Compile();

        int blamedOnPart = frames.Select((parts, index) => DamageEachByte(compiled, compiled[$"Frame{index}"], parts, dice)).Sum();

        Assert.True(blamedOnPart > FramesPerSeed * DamagesPerByte * 8, $"Only {blamedOnPart} were noticed before the checksum.");
    }

    /// <returns>How many damaged frames were blamed on the part itself.</returns>
    private static int DamageEachByte(Compiled compiled, TypeDescriptor type, int[] parts, Dice dice)
    {
        byte[] covered = Encoding.Latin1.GetBytes("\u0002" + string.Concat(parts.Select(part => Parts[part].Bytes)));
        byte[] sound = [.. covered, covered.Aggregate((all, next) => (byte)(all ^ next))];
        Assert.True(type.TryDecodeWhole(sound, out _).IsSuccess, Convert.ToHexString(sound));

        int blamedOnPart = 0;
        int start = 1;
        foreach (int index in parts)
        {
            Part part = Parts[index];
            int end = start + part.Bytes.Length;
            for (int turn = 0; turn < part.Bytes.Length * DamagesPerByte; turn++)
            {
                byte[] damaged = [.. sound];
                damaged[start + (turn % part.Bytes.Length)] ^= (byte)dice.Pick(1, 2, 0x10, 0x80, dice.Next(1, 256));
                DecodeResult result = type.TryDecode(damaged, out _);
                DecodeResult ofPart = compiled[$"Part{index}"].TryDecode(damaged.AsSpan(start), out _);

                // Bytes that give their part another size are no fault of it, and whatever follows is then read out of place.
                bool isResized = ofPart.IsSuccess ? ofPart.Consumed != part.Bytes.Length : start + ofPart.Offset >= end;
                bool isOnChecksum = result is { Field: "checksum" } && result.Offset == covered.Length;
                bool isOnPart = result.Offset >= start && result.Offset < end && part.Owns(result.Field, index);
                Assert.True(
                    isResized || isOnChecksum || isOnPart,
                    $"{part.Layout} in {Convert.ToHexString(damaged)}, from {start}: {result}"
                );
                Assert.True(!isResized || part.Layout.Contains("..") || part.MayResize, $"{part.Layout} has one size: {result}");
                blamedOnPart += isOnPart ? 1 : 0;
            }
            start = end;
        }
        return blamedOnPart;
    }

    private sealed record Part(string Layout, string Bytes, params string[] OtherNames)
    {
        private static readonly string[] Resizing = ["varint", "length", "_size", "escaped", "cobs", "optional"];

        public bool MayResize => Resizing.Any(Layout.Contains);

        public string Named(int index) => Layout.Replace("#", $"f{index}");

        public bool Owns(string field, int index) => field.Split('_')[0] == $"f{index}" || OtherNames.Contains(field);
    }
}
