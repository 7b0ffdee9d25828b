using System.Text;
using static Trame.Testing.Devices.Ascii;

namespace Trame.Testing.Devices.Senders;

internal static class SenderCatalog
{
    private static readonly string Good = Frame("0704", "318", " ");

    public static TestSender[] Sound() =>
        [
            .. Both("Default", Good, Frame("0704", "317", " ")),
            .. Both("OneFrameOnly", Good),
            .. Both("EveryStatus", [.. " CFAM".Select(status => Frame("0101", "12", status.ToString()))]),
            .. Both("Bounds", Frame("0000", "0", " "), Frame("9999", "9999", " ")),
            .. Both("LeadingZeros", Frame("0101", "0042", " "), Frame("0101", "0000", "C"), Frame("0101", "07", " ")),
            .. Both("FullWithPlacesLeft", Frame("0101", "250", "C")),
            .. Both("SeveralFramesInAPacket", Good + Frame("0705", "9", "F") + Frame("0706", "77", "A")),
            .. Both(
                "HundredCarParksInAPacket",
                string.Concat(Enumerable.Range(0, 100).Select(park => Frame("01" + Digits(park, 2), "1000", " ")))
            ),
            Sender("FramesSplitAcrossSegments", isDatagram: false, [Good[..3], Good[3..] + Good[..7], Good[7..]], []),
            Sender("AByteASegment", isDatagram: false, [.. (Good + Good).Select(character => character.ToString())], []),
        ];

    public static TestSender[] Faulty() =>
        [
            .. Among("StartsWithStx", Stx + Good[1..]),
            .. Among("LacksSoh", Good[1..]),
            .. Among("EndsWithEtx", Good[..^1] + Etx),
            .. Among("LacksEot", Good[..^1]),
            .. Among("DoublesEot", Good + Eot),
            .. Among("AppendsCrLf", Good + "\r\n"),
            .. Among("AppendsNul", Good + Nul),
            .. Among("SeparatesWithRs", Good.Replace(Gs, '\x1E')),
            .. Among("SeparatesTheTwoNumbers", Frame($"07{Gs}04", "318", " ")),
            .. Among("LacksSecondSeparator", $"{Soh}0704{Gs}318 {Eot}"),
            .. Among("DoesNotPadTheNumbers", Frame("74", "318", " ")),
            .. Among("PadsTheNumbersWithSpaces", Frame(" 7 4", "318", " ")),
            .. Among("ThreeDigitCarPark", Frame("07100", "318", " ")),
            .. Among("HexadecimalCarPark", Frame("070A", "318", " ")),
            .. Among("FiveDigitCount", Frame("0704", "10000", " ")),
            .. Among("NegativeCount", Frame("0704", "-3", " ")),
            .. Among("SpacePaddedCount", Frame("0704", "  42", " ")),
            .. Among("BinaryCount", Frame("0704", "\u00C8", " ")),
            .. Among("NoCountWhenClosed", Frame("0704", "", "F")),
            .. Among("TrimsTheSpaceStatus", Frame("0704", "318", "")),
            .. Among("LowerCaseStatus", Frame("0704", "0", "c")),
            .. Among("UnknownStatus", Frame("0704", "318", "L")),
            .. Among("StatusSpeltOut", Frame("0704", "0", "COMPLET")),
            .. Among("CutsAFrameShort", Good[..7]),
            Sender("SplitsAFrameAcrossDatagrams", isDatagram: true, [Good, Good[..6], Good[6..], Good], ["2.B"]),
            Sender("LastDatagramIsCut", isDatagram: true, [Good, Good[..^1]], ["2.B"]),
            Sender(
                "OneBadFrameInAFullDatagram",
                isDatagram: true,
                [string.Concat(Enumerable.Repeat(Good, 50)) + Frame("0704", "318", "O")],
                ["2.B"]
            ),
            Sender("SendsOnlyText", isDatagram: true, ["07;04;318\r\n"], ["2.B"]),
        ];

    private static string Frame(string numbers, string places, string status) => $"{Soh}{numbers}{Gs}{places}{Gs}{status}{Eot}";

    private static TestSender[] Both(string name, params string[] packets) =>
        [Sender(name, isDatagram: true, packets, []), Sender(name, isDatagram: false, packets, [])];

    /// <summary>Hides the bad packet among good ones, as a mistake that depends on a value would be.</summary>
    private static IEnumerable<TestSender> Among(string name, string bad) =>
        Both(name, Good, bad, Good).Select(sender => sender with { Clauses = ["2.B"] });

    private static TestSender Sender(string name, bool isDatagram, string[] packets, string[] clauses) =>
        new($"{(isDatagram ? "udp" : "tcp")}/{name}", isDatagram, [.. packets.Select(Encoding.Latin1.GetBytes)], clauses);
}
