using System.Reflection;
using Gauge;
using Trame.Conformance.Privacy;
using Trame.Conformance.Verdicts;
using Trame.Faults;
using Trame.Testing;
using Trame.Text;

namespace Trame.Conformance.Tests;

/// <summary>Why a case did not pass is data from the decoder to the result, and its texts are views of that.</summary>
public class FaultTests
{
    private const string WrongChecksum = "<STX>L040<ETX>00";

    [Fact]
    public async Task A_fault_that_the_procedure_meets_keeps_its_code_its_place_and_its_arguments()
    {
        Fault decoded = Packet.TryDecode(Notation.Parse(WrongChecksum), out _).Fault;

        CaseResult result = await RunAsync("asked", WrongChecksum);

        Assert.Equal("decode.wrong_checksum", result.Fault.Code.Id);
        Assert.Equal(decoded.Arguments, result.Fault.Arguments);
        Assert.Equal(decoded.Place with { Source = result.Failure.Source }, result.Fault.Place);
        Assert.Equal("2", result.Clause);
        Assert.Equal("expected checksum: \"79\", found \"00\"", result.Reason);
    }

    [Fact]
    public async Task A_damaged_frame_on_the_line_has_the_decoders_fault_whole()
    {
        Fault decoded = Packet.TryDecode(Notation.Parse(WrongChecksum), out _).Fault;

        CaseResult result = await RunAsync("on_the_line", WrongChecksum);

        Assert.Equal(Reasons.DamagedFrame, result.Fault.Code);
        Assert.Equal(decoded, result.Fault.Arguments[^1]);
    }

    [Fact]
    public async Task An_answer_that_misses_its_layout_has_the_decoders_fault_whole()
    {
        Fault decoded = Level.TryDecode("L101"u8, out _).Fault;

        CaseResult result = await RunAsync("asked", Framed("L101"));

        Assert.Equal(Reasons.WrongLayout, result.Fault.Code);
        Assert.Equal(decoded, result.Fault.Arguments[^1]);
        Assert.Equal("3", result.Clause);
    }

    [Theory]
    [InlineData("telling", "L040")]
    [InlineData("asked", "Longpassword")]
    public async Task No_argument_holds_a_secret_or_a_piece_of_one(string name, string answer)
    {
        CaseResult result = await RunAsync(name, Framed(answer));

        Fault[] faults = [result.Fault, .. result.Remarks, .. result.Changes];
        string everything = string.Join(' ', faults.SelectMany(ValuesIn));
        Assert.Contains("***", everything, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"ongp|\bo\b", everything);
    }

    [Fact]
    public void A_withheld_deviation_keeps_what_was_expected_and_no_argument_of_what_was_found()
    {
        Fault deviation = new FaultCode("test.block", "block {1}", "{0}").With("Longpassword", 2).Under("6");

        Fault withheld = Censor.WithoutFound(deviation);

        Assert.Equal("expected block 2, found something else", withheld.ToString());
        Assert.Equal(deviation.Place, withheld.Place);
        Assert.DoesNotContain("Longpassword", ValuesIn(withheld));
    }

    [Fact]
    public async Task A_scenario_that_uses_the_words_of_the_kit_is_not_taken_for_it()
    {
        Report report = await Runs.JudgeAsync(
            GaugeProtocol.Descriptor,
            new ScriptedDevice().Link,
            options: new() { Only = ["like_the_kit"] }
        );

        // An interrupted case is left out of a recording, and one that a scenario skips is kept.
        Assert.Contains("case gauge/like_the_kit", report.ToRecording(), StringComparison.Ordinal);
    }

    [Fact]
    public void Each_code_and_phrase_has_an_id_of_its_own()
    {
        Type[] catalogues = [typeof(Reasons), typeof(Remarks), typeof(Phrases)];
        IEnumerable<FieldInfo> entries = catalogues.SelectMany(type => type.GetFields());

        List<string> ids = [.. entries.Select(entry => entry.GetValue(null)).Select(each => (each as FaultCode)?.Id ?? ((Phrase)each).Id)];

        Assert.NotEmpty(ids);
        Assert.Distinct(ids);
    }

    private static string Framed(string data) => Notation.Format(new Packet(data).Encode());

    /// <summary>Every raw value, however deep, as text.</summary>
    private static IEnumerable<string> ValuesIn(object argument) =>
        argument switch
        {
            Fault fault => fault.Arguments.SelectMany(ValuesIn).Append(fault.Place.Source?.Text),
            Phrase phrase => phrase.Arguments.SelectMany(ValuesIn),
            ValueList<object> list => list.SelectMany(ValuesIn),
            _ => [$"{argument}"],
        };

    private static Task<CaseResult> RunAsync(string name, string reply)
    {
        var device = new ScriptedDevice { Otherwise = _ => reply };
        var suite = new ConformanceSuite(GaugeProtocol.Descriptor);
        string id = suite.Cases.Single(each => each.Id.EndsWith($"/{name}", StringComparison.Ordinal)).Id;
        return suite.RunAsync(id, RunTarget.Device(device.Link, "test"));
    }
}
