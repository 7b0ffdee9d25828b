using System.Globalization;
using Trame.Commands;
using Trame.Descriptors;

namespace Trame.Conformance.Tap;

/// <summary>
/// Numbers a run's requests. It counts on from one case to the next, since a device may take the same number again for a repeat.
/// So that a case can be replayed alone, its dialogue has each number that does not follow from the one before.
/// </summary>
/// <param name="log">Puts a number into the dialogue.</param>
internal sealed class CaseCounter(Action<string> log) : SequenceCounter
{
    /// <summary>Gives the number that a recording has at this point, if it has one.</summary>
    public Func<string?>? Recorded { get; set; }

    /// <summary>The number to give next, in place of counting.</summary>
    public decimal? Pinned { get; set; }

    public decimal? LastInCase { get; set; }

    public void StartCase()
    {
        Pinned = null;
        LastInCase = null;
        ForgetOwed();
    }

    public override decimal Next(FieldDescriptor field)
    {
        decimal? following = LastInCase is { } last ? field.After(last) : null;
        decimal? replayed = Recorded is null ? null : Parse(Recorded(), field) ?? following;
        decimal number = replayed ?? Pinned ?? base.Next(field);
        if (number != following)
        {
            log(number.ToString(CultureInfo.InvariantCulture));
        }

        Pinned = null;
        LastInCase = number;
        return number;
    }

    private static decimal? Parse(string? text, FieldDescriptor field)
    {
        bool isNumber = decimal.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out decimal number);
        return isNumber && number >= field.Min && number <= field.Max ? number : null;
    }
}
