using System.Text.Json.Nodes;
using System.Xml.Linq;
using Dial;
using Trame.Commands;
using Trame.Links;

namespace Trame.Conformance.Tests;

/// <summary>Old values are on disk before a change, and restores and reports survive whatever goes wrong.</summary>
public sealed class RestoreTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("trame-");
    private readonly ControllerDevice _device = new();
    private readonly List<string> _announced = [];

    private RunOptions Options =>
        new()
        {
            Only = ["set_value"],
            JournalFolder = _folder.FullName,
            OnJournal = _announced.Add,
        };

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public async Task The_old_value_is_on_disk_before_the_change_and_gone_once_it_is_back()
    {
        string journal = null;
        _device.BeforeChange = _ => journal ??= ReadWhileOpen(_announced.Single());

        Report report = await RunAsync(Options);

        Assert.StartsWith("trame-journal 1\ntarget test\n", journal, StringComparison.Ordinal);
        Assert.EndsWith("\ncase dial/set_value\nrestore the value\n  before = { value: 123 }\n", journal, StringComparison.Ordinal);
        Assert.Equal(["S777<CR>", "S123<CR>"], _device.Changes);
        Assert.Null(report.Suites[0].Journal);
        Assert.Empty(_folder.GetFiles());
    }

    [Fact]
    public async Task What_is_not_put_back_keeps_its_journal_and_shows_in_every_report()
    {
        const string Left = "the value could not be put back";
        _device.BeforeChange = line =>
        {
            if (line == "S123<CR>")
            {
                throw new LinkException("It was unplugged.");
            }
        };

        Report report = await RunAsync(Options);

        Assert.Contains("before = { value: 123 }", File.ReadAllText(report.Suites[0].Journal), StringComparison.Ordinal);
        Assert.Equal(Left, (string)JsonNode.Parse(report.ToJson())["left_changed"][0]);
        IEnumerable<XElement> errors = XDocument.Parse(report.ToJUnit()).Descendants("system-err");
        Assert.Equal([$"left changed: {Left}", $"left changed: {Left}"], errors.Select(each => each.Value));
        Assert.All([report.ToHtml(), report.ToRecording()], text => Assert.Contains(Left, text, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("unheeded", "the value could not be put back")]
    [InlineData("careless", "whatever SetValue sets")]
    public async Task A_change_that_the_case_does_not_see_stay_is_listed(string name, string left)
    {
        _device.Refuses = "S123<CR>";

        Assert.Equal([left], (await RunAsync(Options with { Only = [name] })).LeftChanged);
    }

    [Fact]
    public async Task Nothing_is_changed_when_the_journal_cannot_be_written()
    {
        string file = Path.Combine(_folder.FullName, "file");
        await File.WriteAllTextAsync(file, "");

        Report report = await RunAsync(Options with { JournalFolder = file });

        Assert.Equal(Verdict.Error, report.Case("set_value").Verdict);
        Assert.DoesNotContain("S777<CR>", _device.Changes);
    }

    [Fact]
    public async Task An_operator_that_throws_costs_neither_the_restore_nor_the_report()
    {
        Report report = await RunAsync(Options with { Operator = new Broken() });

        CaseResult result = report.Case("set_value");
        Assert.Equal((Verdict.Error, "InvalidOperationException: No screen"), (result.Verdict, result.Reason));
        Assert.Equal("123", _device.Value);
        Assert.Contains("S777<CR>", _device.Changes);
    }

    [Fact]
    public async Task A_listener_that_throws_ends_the_run_with_its_report()
    {
        RunOptions options = Options with { Only = ["set_value", "derived.Status"], OnResult = _ => throw new IOException("Closed.") };

        Report report = await RunAsync(options);

        Assert.Equal("No conclusion: a listener of the run threw IOException: Closed.", report.Conclusion);
        Assert.Equal("123", _device.Value);
        Assert.All(report.Results.Skip(1), result => Assert.Empty(result.Dialogue));
        Assert.Equal(4, report.Results.Count());
    }

    private static string ReadWhileOpen(string path)
    {
        using var reader = new StreamReader(File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        return reader.ReadToEnd();
    }

    private Task<Report> RunAsync(RunOptions options) => Runs.JudgeAsync(DialProtocol.Descriptor, _device.Link, Effect.Write, options);

    private sealed class Broken : IOperator
    {
        public Task<bool?> ConfirmAsync(string part, string expected, CancellationToken cancellationToken) =>
            throw new InvalidOperationException("No screen.");
    }
}
