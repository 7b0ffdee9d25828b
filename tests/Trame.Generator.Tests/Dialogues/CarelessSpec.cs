using System.Globalization;
using Trame.Commands;
using Trame.Generator.Tests.Harness;
using Trame.Generator.Tests.Randomized;

namespace Trame.Generator.Tests.Dialogues;

/// <summary>A random spec whose commands are a byte apart, and whose cases and hooks send anything under any effect.</summary>
internal sealed class CarelessSpec
{
    private readonly Dice _dice;
    private readonly List<Command> _commands;

    public CarelessSpec(Dice dice, string package)
    {
        (_dice, Package, Framing) = (dice, package, Framing.Draw(dice));
        string[] words = ["A", "B", "AB", "BA", "ABA", "AAB"];
        dice.Shuffle(words);
        _commands = [.. words.Take(3).SelectMany(Family)];
        IEnumerable<string> hooks = ((string[])["probe", "settle", "finish"]).Where(_ => dice.OneIn(2));
        string[] declarations =
        [
            Framing.Carrier,
            .. _commands.Select(Declare),
            .. hooks.Select(hook => $"routine {hook}() {{ {Steps()} }}"),
            .. Enumerable
                .Range(0, 8)
                .Select(index => Invariant($"scenario s{index} [effect = {dice.Pick("read", "write")}] {{ {Steps()} }}")),
        ];
        File = SpecFile.Of(string.Join('\n', declarations), package);
    }

    public string Package { get; }

    public Framing Framing { get; }

    public SpecFile File { get; }

    public Effect? EffectOf(string message) => _commands.Find(command => command.Messages.Contains(message))?.Effect;

    private static string Invariant(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    private static string Hex(string bytes) => string.Join(' ', bytes.Select(value => Invariant($"0x{(int)value:X2}")));

    /// <summary>A word alone, with a byte in a range, and with each byte just past that range.</summary>
    private IEnumerable<Command> Family(string word)
    {
        const int Min = '1';
        int max = _dice.Next('2', '9');
        yield return new(word, $"\"{word}\"", AnyEffect(), [word]);
        yield return new(
            $"{word}Some",
            Invariant($"\"{word}\", u8 n [min = {Min}, max = {max}]"),
            Effect.Read,
            [.. Enumerable.Range(Min, max - Min + 1).Select(value => word + (char)value)]
        );
        foreach (string past in (string[])[word + (char)(Min - 1), word + (char)(max + 1)])
        {
            yield return new(past, $"\"{past}\"", AnyEffect(), [past]);
        }
    }

    private Effect AnyEffect() => _dice.Pick(Enum.GetValues<Effect>());

    private string Declare(Command command)
    {
        string end = Framing.End == "" ? "" : $", {Framing.End}";
        string effect = command.Effect.ToString().ToLowerInvariant();
        return $"command Do{command.Name}({command.Layout}{end}) returns (done = \"OK\" {Framing.End}) [effect = {effect}];";
    }

    private string Steps() => string.Join(' ', Enumerable.Range(0, _dice.Next(1, 4)).Select(_ => Step()));

    private string Step()
    {
        Command command = _dice.Pick(_commands);
        string frame = Framing.Wrap(_dice.Pick(command.Messages));
        int cut = _dice.Next(1, frame.Length);
        return _dice.Next(7) switch
        {
            0 when command.Messages.Length == 1 => $"ask Do{command.Name}; expect any;",
            1 => $"send {Hex(frame[..cut])}; {_dice.Maybe(2, "wait 1s;")} send {Hex(frame[cut..])};",
            2 => $"send {Hex(frame[..cut])}; {_dice.Maybe(2, "wait 1s;")}",
            3 => $"send {Hex(frame[cut..])};",
            4 => $"send {Hex(frame + Framing.Wrap(_dice.Pick(_dice.Pick(_commands).Messages)))};",
            5 => $"send {Hex(frame[..^1] + (Framing.End == "" ? '0' : frame[^1]))};",
            _ => $"send {Hex(frame)}; expect any;",
        };
    }

    private sealed record Command(string Name, string Layout, Effect Effect, string[] Messages);
}
