namespace Trame.Testing.Devices.Stations;

/// <summary>A question taken apart. A direct ID has the command <c>ID</c>.</summary>
/// <param name="Command">As sent, with the second word of ST AL, ST V and ST LCOM.</param>
/// <param name="Parameters">Without the generic ones, ID and R.</param>
/// <param name="Mode">The identification that the question itself carries.</param>
/// <param name="Credentials">The words of that identification.</param>
/// <param name="SuppressesAnswer">Whether it carries <c>R=N</c>.</param>
internal sealed record Request(string Command, string[] Parameters, IdMode Mode, string[] Credentials, bool SuppressesAnswer)
{
    private static readonly string[] Operations = ["A", "ACT", "B", "M", "TRACE", "VA", "VT", "X"];

    /// <summary>The commands of clause 4.</summary>
    public static IReadOnlyList<string> Commands { get; } =
    [
        .. Operations,
        "CF*",
        "CFA",
        "CFAC",
        "CFAL",
        "CFC",
        "CFDD",
        "CFF",
        "CFID",
        "CFLD",
        "CFLT",
        "CFMF",
        "CFPU",
        "CFS",
        "CFV",
        "DATE",
        "DT",
        "ID",
        "INIT",
        "SET",
        "SETU",
        "ST",
    ];

    /// <summary>Whether it is a <i>commande d'exploitation</i> (6.6).</summary>
    public bool IsOperation => Operations.Contains(Command);

    /// <summary>Whether it is classed as a write although it configures nothing.</summary>
    public bool IsAction => Command is "" or "ACT" or "VT";

    /// <summary>Null when the command is not in the table.</summary>
    public static Request? Parse(string[] words)
    {
        IdMode mode = IdMode.Absent;
        string[] credentials = [];
        if (words is ["ID", ..])
        {
            credentials = [.. words.Skip(1).Take(2).TakeWhile(word => !Commands.Contains(word))];
            words = words[(1 + credentials.Length)..];
            if (words.Length == 0)
            {
                return new Request("ID", [], IdMode.Direct, credentials, false);
            }

            mode = IdMode.Datagram;
        }

        if (words.LastOrDefault(IsIdParameter) is { } parameter)
        {
            mode = IdMode.Parameter;
            credentials = parameter.Length <= 3 ? [] : parameter[3..].Split('/');
        }

        string[] rest = [.. words.Where(word => !IsIdParameter(word) && word is not ("R=N" or "R=O"))];
        bool suppresses = words.Contains("R=N");
        return rest switch
        {
            [] => new Request("", [], mode, credentials, suppresses),
            ["ST", "AL" or "V" or "LCOM", ..] => new Request($"ST {rest[1]}", rest[2..], mode, credentials, suppresses),
            _ when Commands.Contains(rest[0]) => new Request(rest[0], rest[1..], mode, credentials, suppresses),
            _ => null,
        };
    }

    public static string Key(string parameter) => parameter.Split('=')[0];

    /// <summary>What follows the first equals sign, which is empty when there is none.</summary>
    public static string Value(string parameter) => parameter.Split('=', 2).ElementAtOrDefault(1) ?? "";

    public override string ToString() => string.Join(' ', Parameters.Prepend(Command));

    private static bool IsIdParameter(string word) => Key(word) == "ID";
}
