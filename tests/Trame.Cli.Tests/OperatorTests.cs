using Trame.Links;
using Trame.Testing;

namespace Trame.Cli.Tests;

public sealed class OperatorTests : ToolTest
{
    private const string DriveSign = "conform generique --allow writes --only status --report report.json --target";

    [Fact]
    public async Task Without_a_terminal_what_a_sign_shows_is_inconclusive()
    {
        await using ILinkListener sign = Wire.Listen();

        (await RunAsync($"{DriveSign} {sign.Address}")).Exits(3);

        Assert.Equal(["inconclusive"], Verdicts());
    }

    [LinuxFact]
    public async Task The_operator_is_asked_in_the_runs_language()
    {
        await using var keyboard = new PseudoTerminal();
        await using ILinkListener sign = Wire.Listen();
        Write("mine.po", "msgid \"controller {0}, car park {1}\"\nmsgstr \"le parc {1} du boitier {0}\"");
        ToolProcess tool = Start($"{DriveSign} {sign.Address} --lang fr --translation mine.po", keyboard.Path);
        await using ILink link = await sign.AcceptSoonAsync();

        await tool.SeeAsync(@"Sur le parc 01 du boitier 01, lit-on .*\[o\]ui");
    }

    [LinuxFact]
    public async Task A_reading_is_asked_again_until_it_is_a_clear_number_and_the_rest_can_be_skipped()
    {
        await using var keyboard = new PseudoTerminal();
        await using var device = new ServedDevice("comidx/Default");
        const string Only = "--only displayed_weight --only overload --only underload";
        ToolProcess tool = Start($"conform comidx {device} {Only} --report report.json", keyboard.Path);

        await tool.SeeAsync("Please read the weight on the display, in kilograms");
        await keyboard.Master.SayAsync("heavy\n8,950\n8 950,0\n");
        await tool.SeeAsync("Please load the scale beyond its capacity");
        await keyboard.Master.SayAsync("a\n");

        ToolResult result = (await tool.EndAsync()).Exits(0);
        Assert.Contains("without a comma", result.Output + result.Errors);
        Assert.DoesNotContain("Please bring", result.Output + result.Errors);
        Assert.Equal(["pass", "inconclusive", "inconclusive"], Cases().TakeLast(3).Select(each => (string)each["verdict"]));
    }

    [LinuxFact]
    public async Task The_operators_answers_are_the_verdicts()
    {
        await using var keyboard = new PseudoTerminal();
        await using ILinkListener sign = Wire.Listen();
        ToolProcess tool = Start($"{DriveSign} {sign.Address}", keyboard.Path);
        await using ILink link = await sign.AcceptSoonAsync();
        (char Status, string Shown, string Typed)[] questions =
        [
            ('C', "FULL", "y"),
            ('F', "CLOSED", "what?\nNo"),
            ('A', "OFF", "s"),
            ('M', "FORCED_MESSAGE", "oui"),
        ];

        foreach ((char status, string shown, string typed) in questions)
        {
            await tool.SeeAsync($"Does controller 01, car park 01 show .?{shown}");
            await link.HearAsync($"\u00010101\u001D65\u001D{status}\u0004");
            await keyboard.Master.SayAsync(typed + "\n");
        }

        (await tool.EndAsync()).Exits(1);
        Assert.Equal(["pass", "fail", "inconclusive", "pass"], Cases().Select(each => (string)each["verdict"]));
    }
}
