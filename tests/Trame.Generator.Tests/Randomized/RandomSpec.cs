using Trame.Generator.Tests.Harness;

namespace Trame.Generator.Tests.Randomized;

/// <summary>Draws declarations, many of them wrong or ambiguous, and keeps those that the generator takes.</summary>
internal sealed class RandomSpec(Dice dice)
{
    /// <summary>Names that C#, or the generated code, already uses.</summary>
    private static readonly string[] Awkward = """
        value source at i result missed violations destination fills isFinal is_first end slot word plain length width count sum bits
        chosen buffer read write measure check codec class int string var global nameof default new this base object event await async
        record file required field dynamic nint equals encode decode validate to_string get get_type get_hash_code deconstruct clone
        max_length item fill index_of_start system trame math span decimal crc protocol descriptor channel request device role right
        cancellation_token element fields field0 finalize _ _1 a_ A aB a_b x1 I id
        """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private readonly List<string> _kept = [];
    private readonly List<string> _enums = [];
    private readonly List<string> _types = [];
    private readonly List<string> _rights = [];

    public Dice Dice => dice;

    /// <summary>An enum or a message that has been declared, or a built-in type while there is none.</summary>
    public string Named(bool isEnum) => (isEnum ? _enums : _types) is { Count: > 0 } names ? dice.Pick(names) : "u8";

    public string Name() => dice.OneIn(2) ? dice.Pick(Awkward) : $"n{dice.Next(1000)}";

    public string RightOption() => _rights.Count > 0 && dice.OneIn(2) ? $"{dice.Pick("reads", "writes")} = {dice.Pick(_rights)}" : "";

    public string Doc()
    {
        string hostile = dice.Pick("a < b && c > d", "</summary> */ \\", "é \u2028 \u0085 {0}", "]]> &amp; \"");
        return dice.Maybe(6, $"/// {hostile}\n");
    }

    public SpecFile Draw(int declarations)
    {
        string package = dice.Pick(Name(), Name(), $"{Name()}.{Name()}", "trame.violation");
        _kept.Add("option custom_procedure = true; role user; " + dice.Maybe(2, "option separators = \" ,\";"));
        for (int tries = 0; _kept.Count < declarations && tries < declarations * 10; tries++)
        {
            string name = Name();
            (string text, List<string>? names) = Declaration(name);
            text = Doc() + text;
            if (Generated.From(SpecFile.Of(string.Join("\n", _kept.Append(text)), package)).Ids.Length == 0)
            {
                _kept.Add(text);
                names?.Add(name);
            }
        }

        return SpecFile.Of(string.Join("\n", _kept), package);
    }

    /// <summary>Its text, and the list that takes its name if it is kept.</summary>
    private (string Text, List<string>? Names) Declaration(string name) =>
        dice.Next(_enums.Count < 2 ? 1 : 24) switch
        {
            0 => (Enum(name), _enums),
            1 => ($"const {name} = {dice.Pick("-3", "1.50", "2s", "0xFFFFFFFFFF", "STX \"\\\"\\xE9\"", "CR")};", null),
            2 => (
                $"right {name} [clause = \"<\\\"\"] {{ read: all; {dice.Pick("write: none;", "write: user;", "")} }} role {Name()};",
                _rights
            ),
            3 or 4 => (Command(name), null),
            5 or 6 => ($"words {name} [{TypeOption()}] {{ {new RandomLayout(this).Words("; ")}; }}", _types),
            7 => ($"message {name} {{ {new RandomLayout(this).Widths()} }}", _types),
            < 13 => ($"message {name} [{TypeOption()}] {{ {new RandomLayout(this).Body()} }}", _types),
            15 or 16 => ($"frame {name} {{ {new RandomLayout(this).Guarded()} }}", _types),
            13 => ($"frame {name} [silence = 5ms] {{ {new RandomLayout(this).Body()} }}", _types),
            14 => ($"frame {name} {{ 0x7E; {new RandomLayout(this).Body()} 0x7E [shared = true]; }}", _types),
            _ => (
                $"frame {name} [{TypeOption()}] {{ {new RandomLayout(this).Body()} {dice.Pick("", "ETX;", "ETX;", "EOT; trailer CR LF;")} }}",
                _types
            ),
        };

    private string TypeOption() => dice.Pick("", "", "", "keywords = any_case", "keywords = abbreviated", "max_length = 12");

    private string Enum(string name)
    {
        string body = dice.Pick(
            $": char {{ FIRST = 'A'; {Name()} = '1' | '\\xE9'; {Name()} = ','; }}",
            $": text {{ FIRST = \"A\"; {Name()} = \"AB\" | \"1\"; {Name()}; }}",
            $": text [keywords = abbreviated] {{ FIRST = \"Ab\"; {Name()} = \"B1\"; }}",
            $": text {{ FIRST = \"XY\"; {Name()} = CR LF; }}",
            NumberedMembers()
        );
        return $"enum {name} {body}";
    }

    private string NumberedMembers()
    {
        string carrier = dice.Pick("u8", "u16le", "u64be", "hex(1..2)", "hex(8)", "digits(1..3)", "bcd(1)");
        return $": {carrier} {dice.Maybe(2, "[open = true]")} {{ FIRST = 0; {Name()} = {dice.Pick(1, 3, 65, 99)}; }}";
    }

    private string Command(string name)
    {
        string request = dice.Pick(
            $"({Named(isEnum: false)})",
            $" words({new RandomLayout(this).Words(", ")})",
            $"(\"{name}:\", {new RandomLayout(this).Field()})"
        );
        string answer = dice.Pick(
            "",
            "returns (done)",
            $"returns ({Named(isEnum: false)})",
            $"returns ({Named(isEnum: false)}, refused = NAK)"
        );
        return $"command {name}{request} {answer} [{RightOption()}];";
    }
}
