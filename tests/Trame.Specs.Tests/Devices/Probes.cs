namespace Trame.Specs.Tests.Devices;

/// <summary>Dialogues that between them touch every fault. Each step is bytes to send, or a pause in seconds.</summary>
internal static class Probes
{
    private const string Bid = "\u00053";

    public static IEnumerable<object[]> For(string spec) =>
        spec switch
        {
            "comidx" => Indicator(),
            "nfp99302" => Slave(),
            _ => Station(),
        };

    private static IEnumerable<object[]> Indicator()
    {
        static string Block(string data)
        {
            // STX and ETX make 1 between them.
            int xor = data.Aggregate(1, (sum, character) => sum ^ character);
            char high = (char)('0' + (xor >> 4));
            char low = (char)('0' + (xor & 0xF));
            return $"\u0002{data}\u0003{high}{low}";
        }

        static string Ask(string data) => $"{Bid}{Block(data)}\u0006\u0004";

        string[] commands =
        [
            "M",
            "T",
            "B",
            "N",
            "E",
            "I",
            "P",
            "p",
            "D",
            "C",
            "b",
            "Z",
            "X002000",
            "X020000",
            "X00A000",
            "X999990",
            "C123456",
            "C12345A",
            "D170395153000",
            "D300224120000",
            "D011324120000",
            "D010124240000",
            "D010124126000",
            "D290224120000",
            "D310424120000",
            "D290223120000",
            "D010024120000",
            "D010124120060",
            "D01012412A000",
            "C1234567",
        ];
        string[] wrongBlocks = ["\u0002T\u000345", "\u0002T\u000354", "\u0002N\u00034F", "\u0002C000001\u000300"];
        return
        [
            .. commands.Select(command => new object[] { Bid, Ask(command), Ask("P"), Ask(command), Ask("P"), Ask("D"), Ask("C") }),
            .. wrongBlocks.Select(block => new object[] { Bid, block, block, Block("P") }),
            .. "02C".Select(station => new object[] { Block("P"), Bid, $"\u0005{station}", Block("P") }),
            .. new[] { 1.0, 3.0 }.Select(pause => new object[] { Bid, "\u0002", pause, "P", pause, "\u000351" }),
            [Ask("B"), Ask("N"), Ask("P")],
            [Ask("X002000"), Ask("p"), Ask("I"), Ask("B"), Ask("P")],
            [Bid, Block("P")[1..]],
            [Bid, "\u0004", Block("P")],
            [Bid, "\r\n", Block("I"), 8.0, "\u0015", "\u0015", "\u0015", Bid, Block("P"), "\u0015"],
        ];
    }

    private static IEnumerable<object[]> Slave()
    {
        static string Base(string text, string address = "MPA") => Bench.Summed($"\u0005{address}0{text}\u0003");

        static object[] InEveryMode(string text) => [Base(text), $"-MPA0{text}\r", $"{text}\r"];

        // The two characters add up to one more each time, which gives every BCC in turn.
        static string WithSum(int step) => new([(char)('0' + (step / 2)), (char)('0' + ((step + 1) / 2))]);

        IEnumerable<string> paddedCommands =
            from commas in Enumerable.Range(0, 11)
            from spaces in Enumerable.Range(0, 4)
            from command in "ABMX"
            select command + new string(' ', spaces) + new string(',', commas * 3);
        const string Write = "ID SECRET DT 01/02/03 04:05:06";
        string[] questions =
        [
            "DT",
            "",
            "NOSUCH",
            "VA ID=*",
            "ST ID=*",
            "ST,ID=*",
            "ID,TOTO,DT",
            "ST  ID=*",
            " DT",
            "DT ",
            "DT".PadRight(249),
        ];
        string[] addresses = ["XPA", "MXA", "MPX", "mpa", "000", "0PA", "MP0", "X0X"];
        string[] starts = ["AB", "-MPA0D", "\u0005MPA0D", "\0", "\u007F"];
        return
        [
            .. questions.Select(InEveryMode),
            .. addresses.Select(address => new object[] { Base("DT", address), $"-{address}0DT\r", Base(Write, address), "DT\r" }),
            .. starts.SelectMany(start => InEveryMode("DT").Select(question => new[] { start, question })),
            .. Enumerable.Range(0, 128).Select(bcc => new object[] { $"\u0005MPA0{Write}\u0003{(char)bcc}", "DT\r" }),
            .. paddedCommands.Select(command => new object[] { Base(command) }),
            .. Enumerable.Range(0, 128).Select(step => new object[] { Base($"ST ID=SECRET LOC={WithSum(step)}") }),
            [Base("ST ID=*"), .. Enumerable.Range(0, 25).Select(block => $"\u0006{block % 10}")],
            [Base("ST ID=*"), 1.0, "\u00060", "\u00060", "\u00151", "\u00061", "\u00152"],
            [Base("ST ID=*"), 5.0, "\u00060"],
            [Base("ST ID=*"), Base(""), "\u00060"],
            [Base("ST ID=*"), Base("", "XYZ"), "\u00060"],
            ["-MPA0ST ID=*\r", "?0"],
            ["\u0005MPA0DT\r"],
            ["\u0005MPA0", "DATE\u00034"],
            [Bench.Summed("\u0002MPA0DT\u0003"), Bench.Summed("\u0005MPA0DT\u0017"), "D\u00D4\r", Bench.Summed("\u0005MPA0D\u00D4\u0003")],
        ];
    }

    private static IEnumerable<object[]> Station()
    {
        const string ReadBack = "CFV\rCFV ID=*\rCFAC ID=*\rCFDD ID=*\rCFLD ID=*\rSETU ID=*\rST ID=*\rDT ID=*\rCFID\r";
        string[] identities =
        [
            "SECRET",
            "MOTUS",
            "PASS",
            "PLUIE",
            "DURAND",
            "DUPONT",
            "TOTO",
            "SEC",
            "SECRETS",
            "",
            "*",
            "DURAND SECRET",
            "DURAND MOTUS",
            "DURAND NO",
        ];
        string[] commands =
        [
            "",
            "CFV 0=7",
            "CFAC 2/3",
            "CFDD 0=7",
            "CFLD 0=7",
            "SETU BD2=300",
            "ST COD=X",
            "ST BAT=7",
            "ST EOL=7",
            "ST LOC=X",
            "ST NST=7",
            "ST LOC=X COD=X",
            "INIT",
            "INIT ZT",
            "CF*",
            "CF* S",
            "DT 01/02/03 04:05:06",
            "DATE 01/02/03 04:05:06",
            "DT 30/02/03 04:05:06",
            "SETU",
            "CFDD",
            "CFS",
            "CFS K=7",
            "CFA K=7",
            "CFF",
            "CFPU",
            "ST LCOM",
            "TRACE",
            "VA",
            "M",
            "VT",
        ];
        string[] tables = ["1=A/B 9=C/D", "1=A/B 2=A/C", "1=A/B 2=C/B", "1=A/A", "1=A/B 2=C/A", "2=C/D 1=A/B"];
        string[] prefixes = ["", "ID SECRET\r"];
        object[][] identified =
        [
            .. from prefix in prefixes
            from command in commands
            from id in identities
            from question in new[] { $"ID {id}\r{command}\r", $"ID {id} {command}\r", $"{command} ID={id.Replace(' ', '/')}\r" }
            select new object[] { prefix + question, ReadBack, "CFV 0=9\r" },
        ];

        // Probes that reveal the same fault are neighbours, so a search meets one sooner when they are mixed.
        new Random(1).Shuffle(identified);
        return
        [
            .. tables.Select(table => new object[] { $"CFID {table}\r", ReadBack }),
            .. commands.Select(command => new object[] { $"{command}\r", ReadBack }),
            .. identified,
        ];
    }
}
