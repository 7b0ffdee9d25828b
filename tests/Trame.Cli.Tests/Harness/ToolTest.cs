using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Trame.Cli.Tests.Harness;

/// <summary>Gives a test a folder of its own, in which it runs the tool as a process.</summary>
public abstract class ToolTest : IDisposable
{
    /// <summary>Long enough for a loaded machine. A run waits that long only after a case that fails.</summary>
    protected const string Patient = "--timeout 8s";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("trame-é ");
    private readonly List<ToolProcess> _started = [];

    protected Dictionary<string, string> Variables { get; } = [];

    public void Dispose()
    {
        _started.ForEach(process => process.Dispose());
        _folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static byte[] Bytes(string text) => Encoding.Latin1.GetBytes(text);

    protected static string Sample(string name) => $"'{Path.Combine(AppContext.BaseDirectory, "samples", name + ".trame")}'";

    /// <summary>Starts the tool on a command line in which single quotes keep words together.</summary>
    /// <param name="line">The arguments.</param>
    /// <param name="terminal">The terminal that it reads from.</param>
    /// <param name="printsOnTerminal">Whether its outputs go there too.</param>
    protected ToolProcess Start(string line, string terminal = null, bool printsOnTerminal = false)
    {
        string outputs = printsOnTerminal ? " >&0 2>&0" : "";
        string[] onTerminal = terminal is null ? [] : ["sh", "-c", $"exec \"$@\" <> \"$0\"{outputs}", terminal];

        // A test run in the background ignores Ctrl-C, and would pass that on.
        string[] withSignals = OperatingSystem.IsLinux() ? ["env", "--default-signal=INT,QUIT,HUP"] : [];
        string dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        IEnumerable<string> words = Regex.Matches(line, @"(['""])(?<word>.*?)\1|(?<word>\S+)").Select(match => match.Groups["word"].Value);
        string[] command = [.. onTerminal, .. withSignals, dotnet, Path.Combine(AppContext.BaseDirectory, "Trame.Cli.dll"), .. words];
        var start = new ProcessStartInfo(command[0], command[1..]) { WorkingDirectory = _folder.FullName };
        Variables.ToList().ForEach(variable => start.Environment[variable.Key] = variable.Value);
        _started.Add(new ToolProcess(start));
        return _started[^1];
    }

    protected async Task<ToolResult> RunAsync(string line, string input = "")
    {
        ToolProcess tool = Start(line);
        await tool.Input.WriteAsync(Bytes(input));
        return await tool.EndAsync();
    }

    protected string PathOf(string file) => Path.Combine(_folder.FullName, file);

    protected void Write(string file, string text, Encoding encoding = null) =>
        File.WriteAllText(PathOf(file), text, encoding ?? new UTF8Encoding());

    protected string Read(string file) => File.ReadAllText(PathOf(file));

    protected JsonNode[] Cases(string report = "report.json") => [.. JsonNode.Parse(Read(report))["cases"].AsArray()];

    protected string[] Verdicts(string report = "report.json") =>
        [.. Cases(report).Select(each => (string)each["verdict"]).Distinct().Order(StringComparer.Ordinal)];
}
