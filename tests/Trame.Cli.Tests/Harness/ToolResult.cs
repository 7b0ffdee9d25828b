using System.Text.Json.Nodes;

namespace Trame.Cli.Tests.Harness;

public sealed record ToolResult(int ExitCode, string Output, string Errors)
{
    public string[] Lines => Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public JsonNode[] Json => [.. Lines.Select(line => JsonNode.Parse(line))];

    public override string ToString() => Output + Errors;

    public ToolResult Exits(int code)
    {
        Assert.True(ExitCode == code, $"The exit code is {ExitCode}, and not {code}:\n{this}");
        return this;
    }
}
