using System.Text.Json;
using Trame.Codecs;
using Trame.Commands;
using Trame.Faults;

namespace Trame.Runtime.Tests.Faults;

public class ViewTests
{
    private static readonly ChecksumFormat OneByte = new(1, (destination, sum) => destination[0] = (byte)sum);
    private static readonly Expectation Weight = new("kg", Expected.Digits(1, 4), "2.B", checksum: OneByte);
    private static readonly Expectation Pin = new("pin", Expected.Digits(4, 4), isSecret: true, checksum: OneByte);

    [Fact]
    public void A_decode_result_is_a_view_of_its_fault()
    {
        DecodeResult result = Weight.Missed("12x"u8, at: 2, isFinal: true);
        var place = new FaultPlace
        {
            Clause = "2.B",
            Field = "kg",
            Offset = 2,
        };

        Assert.NotNull(result.Fault);
        Assert.Equal("decode.wrong_byte", result.Fault.Code.Id);
        Assert.Equal(place, result.Fault.Place);
        Assert.Equal([Expected.Digits(1, 4), ByteString.FromText("x")], result.Fault.Arguments);
        Assert.Equal("at offset 2, kg: expected 1 to 4 digits, found \"x\"", result.ToString());
        Assert.Equal(new Deviation("2.B", "kg: 1 to 4 digits", "\"x\""), Deviation.Of(result));
        Assert.Equal(result.Fault, Deviation.Of(result).Fault);
        Assert.Null(Results.Done(3).Fault);
    }

    [Fact]
    public void Each_way_for_a_decoder_to_fail_has_its_own_code()
    {
        (string?, string, string)[] expected =
        [
            ("decode.wrong_byte", "1 to 4 digits", "\"s\""),
            ("decode.wrong_value", "1 to 4 digits", "\"sesame12\"..."),
            ("decode.wrong_number", "1 to 4 digits", "-77"),
            ("decode.wrong_checksum", "\"Z\"", "\"s\""),
            ("decode.cut_short", "1 to 4 digits", "the end of the data"),
            ("decode.unfinished", "1 to 4 digits", "the end of the data"),
        ];

        Assert.Equal(expected, FailuresOf(Weight).Select(result => (result.Fault?.Code.Id, result.Expected, result.Found)));
    }

    [Fact]
    public void Nothing_of_a_secret_reaches_the_arguments()
    {
        IEnumerable<object?> arguments = FailuresOf(Pin).SelectMany(result => result.Fault!.Arguments);

        Assert.All(arguments, argument => Assert.IsType<Phrase>(argument));
        Assert.Equal(["4 digits", "something else", "the right checksum"], arguments.Select(argument => $"{argument}").Distinct());
    }

    [Fact]
    public void A_violation_equals_one_that_reads_the_same_and_its_fault_follows_a_change()
    {
        Violation found = Rules.Add(violations: null, "kg", Expected.Range(0, 99), 100)[0];
        var stated = new Violation("kg", "0 to 99", "100");

        Assert.Equal(stated, found);
        Assert.Equal(stated.GetHashCode(), found.GetHashCode());
        Assert.Equal("stated.mismatch", stated.Fault.Code.Id);
        Assert.Equal([Expected.Range(0, 99), 100], found.Fault.Arguments);
        Assert.Equal(found.Fault.Code, (found with { Field = "scale.kg" }).Fault.Code);
        Assert.Equal("kg: expected less, found more", (found with { Expected = "less", Found = "more" }).Fault.ToString());
    }

    [Fact]
    public void A_deviation_and_a_violation_print_and_serialize_as_their_three_texts()
    {
        Deviation deviation = new Deviation("6", "a", "b") with { Clause = "7", Found = "c" };
        var violation = new Violation("kg", "a", "b");

        Assert.Equal("Deviation { Clause = 7, Expected = a, Found = c }", deviation.ToString());
        Assert.Equal("""{"Clause":"7","Expected":"a","Found":"c"}""", JsonSerializer.Serialize(deviation));
        Assert.Equal(violation, JsonSerializer.Deserialize<Violation>(JsonSerializer.Serialize(violation)));
    }

    [Fact]
    public void An_exchange_exception_reads_the_same_from_a_fault_as_from_words()
    {
        var place = new FaultPlace { Step = new Phrase("test.step", "sending block {0}").With(2) };
        Fault fault = new FaultCode("test.mute", "nothing came in {0}").With(TimeSpan.FromSeconds(3)) with { Place = place };
        var fromFault = new ExchangeException(ExchangeFailure.NoAnswer, fault, mayHaveRun: true);
        var fromWords = new ExchangeException(ExchangeFailure.NoAnswer, "sending block 2", mayHaveRun: true, "nothing came in 3s");

        Assert.Equal("While sending block 2: nothing came in 3s. The command may have run.", fromFault.Message);
        Assert.Equal(fromFault.Message, fromWords.Message);
        Assert.Equal(fromFault.Step, fromWords.Step);
        Assert.Equal("stated", fromWords.Fault.Code.Id);
    }

    private static DecodeResult[] FailuresOf(Expectation expectation)
    {
        ReadOnlySpan<byte> source = "sesame123"u8;
        return
        [
            expectation.Missed(source, at: 0, isFinal: true),
            expectation.Refused(source, start: 0, source.Length),
            expectation.Counted(at: 0, found: -77),
            expectation.WrongChecksum(source, at: 0, computed: 'Z'),
            expectation.Missed(source, source.Length, isFinal: true),
            expectation.Missed(source, source.Length, isFinal: false),
        ];
    }
}
