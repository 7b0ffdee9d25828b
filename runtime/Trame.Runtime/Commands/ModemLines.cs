using Trame.Faults;

namespace Trame.Commands;

internal static class ModemLines
{
    public static readonly string Hint = RuntimePhrases.LowModemLines.ToString();
}
