namespace Trame.Faults;

/// <summary>What a language changes in a sentence.</summary>
/// <param name="Translate">Gives the template that stands for an English one.</param>
/// <param name="IsZeroSingular">Whether it says "0 byte", as French does.</param>
internal sealed record Grammar(Func<string, string> Translate, bool IsZeroSingular)
{
    public static readonly Grammar English = new(template => template, IsZeroSingular: false);
}
