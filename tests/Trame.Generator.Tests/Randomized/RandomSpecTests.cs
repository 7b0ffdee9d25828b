using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Trame.Descriptors;
using Trame.Generator.Tests.Harness;
using Xunit.Sdk;

namespace Trame.Generator.Tests.Randomized;

public sealed class RandomSpecTests
{
    private const int Declarations = 20;

    private static readonly ConcurrentDictionary<int, SpecFile> Drawn = [];

    public static TheoryData<int> LayoutSeeds => Seeds(usual: "1..10");

    /// <summary>A few seeds, or those from <c>TRAME_SEEDS=first..last</c> for a longer search.</summary>
    public static TheoryData<int> Seeds(string usual)
    {
        int[] ends = [.. (Environment.GetEnvironmentVariable("TRAME_SEEDS") ?? usual).Split("..").Select(int.Parse)];
        return [.. Enumerable.Range(ends[0], ends[1] - ends[0] + 1)];
    }

    [Theory]
    [MemberData(nameof(LayoutSeeds), DisableDiscoveryEnumeration = true)]
    public void A_spec_without_mistakes_compiles_and_reads_what_it_writes(int seed)
    {
        ReadsWhatItWrites(SpecOf(seed), new Dice(seed));
    }

    [Theory]
    [MemberData(nameof(LayoutSeeds), DisableDiscoveryEnumeration = true)]
    public void A_layout_that_only_just_has_one_reading_reads_what_it_writes(int seed)
    {
        const int Tries = 60;
        var dice = new Dice(seed);
        string kept = "enum Word : text { A; AA; } enum Code : u16be { ONE = 0x3131; TWO = 0x0100; }";
        List<string> messages = [];
        for (int index = 0; index < Tries; index++)
        {
            bool isFrame = dice.OneIn(2);
            string body = new CloseLayout(dice, messages).Body() + dice.Maybe(2, dice.Pick(" CR;", " 0x00;"));
            string longer = $"{kept}\n{(isFrame ? "frame" : "message")} T{index} {{ {body} }}";
            if (Generated.From(longer).Ids.Length == 0)
            {
                kept = longer;
                messages.Add($"T{index}");
            }
        }

        ReadsWhatItWrites(SpecFile.Of(kept), dice);
    }

    [Fact]
    public void The_specs_that_are_kept_have_every_kind_of_layout()
    {
        string[] kinds =
        [
            .. @"varint ber\( real\( sign_last|bcd\(\w+,.sign zeros.= encoding.= whole.= cobs add\(|xor\(0x pieces uint\(11\)".Split(' '),
            .. @"bytes\(\D repeated\(\D|repeated\(\d.[-*] optional[^;]*checksum as.hex\(1\.\.4 any_case abbreviated max_length silence shared".Split(
                ' '
            ),
        ];
        IEnumerable<SpecFile> specs = Enumerable.Range(1, 10).Select(SpecOf);

        string all = string.Concat(specs.Select(spec => spec.GetText()));

        Assert.DoesNotContain(kinds, kind => !Regex.IsMatch(all, kind));
    }

    [Fact]
    public void A_damaged_spec_never_throws_and_is_never_dropped_in_silence()
    {
        var dice = new Dice(0);
        string whole = new RandomSpec(dice).Draw(declarations: 12).GetText()!.ToString();
        for (int i = 0; i < 500; i++)
        {
            int at = dice.Next(whole.Length - 12);
            string damaged = whole
                .Remove(at, dice.Next(12))
                .Insert(at, dice.Maybe(2, whole.Substring(dice.Next(whole.Length - 12), dice.Next(12))));

            Generated run = Generated.From(new SpecFile("damaged.trame", damaged));

            Assert.True(run.Ids.Length > 0 || run.Code.Length > 0, damaged);
        }
    }

    private static SpecFile SpecOf(int seed) => Drawn.GetOrAdd(seed, _ => new RandomSpec(new Dice(seed)).Draw(Declarations));

    private static void ReadsWhatItWrites(SpecFile spec, Dice dice)
    {
        try
        {
            ProtocolDescriptor protocol = Generated.From(spec).Compile().Protocols.Single();
            var values = new RandomValues(dice);
            List<MessageValue> drawn =
            [
                .. protocol.Types.SelectMany(type => Enumerable.Range(0, 20).Select(_ => values.Valid(type))).OfType<MessageValue>(),
            ];

            Assert.NotEmpty(drawn);
            drawn.ForEach(value => RoundTrip(value, protocol.Fill, dice));
        }
        catch (Exception failure)
        {
            throw new XunitException($"{(failure is XunitException ? failure.Message : failure)}\n\n{spec.GetText()}");
        }
    }

    private static void RoundTrip(MessageValue value, ByteString fill, Dice dice)
    {
        byte[] bytes = value.Encode();
        CodecAssert.Encodes(value, bytes, $"{value}");
        CodecAssert.Decodes(value.Type, bytes, value, fill, $"{value}");
        DecoderPair decoders = DecoderPair.Of(value);
        decoders.Agree(bytes);
        decoders.Agree([.. bytes, .. bytes]);
        for (int i = 0; i < 10; i++)
        {
            byte[] damaged =
            [
                .. bytes.SelectMany(code =>
                    dice.OneIn(bytes.Length) ? dice.Pick<byte[]>([], [(byte)dice.Next(256)], [code, code], [0xFF], [(byte)'9']) : [code]
                ),
            ];
            DecodeResult result = value.Type.TryDecode(damaged, out MessageValue? read);
            Assert.True(result.Offset >= 0 && result.Offset <= damaged.Length, $"{value.Type} on {Convert.ToHexString(damaged)}: {result}");
            Assert.True(
                value.Type.IsFrame || result.Status != DecodeStatus.NeedMoreData,
                $"{value.Type} waits for more than {Convert.ToHexString(damaged)}"
            );
            Assert.Equal(result.IsSuccess, read is not null);
            decoders.Agree(damaged);
            decoders.Agree(bytes[..dice.Next(bytes.Length + 1)]);
        }
    }
}
