namespace Trame.Cli.Tests;

public sealed class UsageTests : ToolTest
{
    [Fact]
    public async Task Help_names_the_tool_and_each_command()
    {
        string help = (await RunAsync("--help")).Exits(0).Output;

        string[] words = ["trame [command]", "conform", "simulate", "send", "decode", "encode", "check", "list", "profile"];
        Assert.All(words, word => Assert.Contains(word, help));
        Assert.Contains("--allow", (await RunAsync("conform --help")).Exits(0).Output);
        Assert.Matches(@"^\d+\.\d+\.\d+", (await RunAsync("--version")).Exits(0).Output);
    }

    [Theory]
    [InlineData("", "trame --help")]
    [InlineData("confrom", "confrom")]
    [InlineData("conform comdix", "Did you mean 'comidx'?")]
    [InlineData("conform --tagret x", "Did you mean '--target'?")]
    [InlineData("conform --target --only x", "lacks its value")]
    [InlineData("conform comidx --set staton=3", "Did you mean 'station'?")]
    [InlineData("conform comidx --set station=12", "station")]
    [InlineData("conform comidx --set station", "KEY=VALUE")]
    [InlineData("conform comidx --allow everything", "writes")]
    [InlineData("conform comidx --timeout 500", "with its unit")]
    [InlineData("conform comidx --target 127.0.0.1:0", "tcp://HOST:PORT")]
    [InlineData("conform --target replay:a --listen tcp://127.0.0.1:0", "not both")]
    [InlineData("conform --listen tcp://127.0.0.1:0", "Say which SPEC")]
    [InlineData("conform generique --duration 1s", "goes with --listen")]
    [InlineData("conform generique --only nothing", "No case matches")]
    [InlineData("conform generique --report report.pdf", ".html, .xml or .json")]
    [InlineData("conform generique --report missing/report.json", "missing")]
    [InlineData("conform --profile missing.json", "no such file")]
    [InlineData("simulate comidx", "--listen")]
    [InlineData("simulate comidx --listen replay:a", "can only be the --target")]
    [InlineData("send comidx P", "--target")]
    [InlineData("send nfp99302 --target serial:./none --jsno", "Did you mean '--json'?")]
    [InlineData("decode generique missing.bin", "no such file")]
    [InlineData("decode generique --as Cuont", "Did you mean 'Count'?")]
    [InlineData("encode generique Count controller=1", "also needs: car_park, free_places, display")]
    [InlineData("encode generique Count controler=1", "Did you mean 'controller'?")]
    [InlineData("check missing.trame", "no such file")]
    public async Task Wrong_usage_is_exit_2_with_its_cause(string line, string cause)
    {
        ToolResult result = (await RunAsync(line)).Exits(2);

        Assert.Contains(cause, result.Errors);
        Assert.Empty(result.Output);
    }

    [Fact]
    public async Task List_shows_the_specs_and_what_one_declares()
    {
        string[] specs = (await RunAsync("list")).Exits(0).Lines;
        Assert.Equal(["generique", "comidx", "nfp99302", "lcr"], specs.Select(line => line.Trim().Split(' ')[0]));

        string comidx = (await RunAsync("list comidx --set station=7")).Exits(0).Output;
        Assert.All(["Frames", "ReadWeight", "station=7", "comidx/3.4.8/weight"], word => Assert.Contains(word, comidx));
    }
}
