namespace Trame.Language.Model;

/// <summary>The items of one list from <paramref name="Start"/> up to, and without, <paramref name="End"/>.</summary>
internal readonly record struct ItemRange(int Start, int End)
{
    public int Count => End - Start;

    public bool Contains(int index) => index >= Start && index < End;
}
