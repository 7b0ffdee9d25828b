namespace Trame.Language.Tests.Harness;

/// <summary>Does to a text what typing, pasting and a failing disk do.</summary>
internal static class Damage
{
    private static readonly string[] Splinters =
    [
        .. "{ } {{ }} ( ) [ ] ; , : = . .. | ? - \" ' \\ /* */ // /// # 0x 9 1.5s x STX else frame optional let".Split(' '),
        .. "\r \n \r\n \t \uFEFF \u00A0 \u201C \u2019 \u2013 \u00E9 \uD83D".Split(' '),
        " ",
        "\nmessage M ",
    ];

    public static string Apply(string text, Random random)
    {
        for (int blows = random.Next(1, 4); blows > 0; blows--)
        {
            text = Once(text, random);
        }

        return text;
    }

    private static string Once(string text, Random random)
    {
        int at = random.Next(text.Length + 1);
        int length = Math.Min(random.Next(1, 12), text.Length - at);
        return random.Next(10) switch
        {
            0 => text[..at],
            1 => text.Insert(random.Next(text.Length + 1), text.Substring(at, length)),
            2 or 3 => text.Remove(at, length),
            4 => text.Remove(at, Math.Min(length, 1)),
            _ => text.Insert(at, Splinters[random.Next(Splinters.Length)]),
        };
    }
}
