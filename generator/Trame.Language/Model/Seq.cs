namespace Trame.Language.Model;

internal static class Seq
{
    public static Seq<T> ToSeq<T>(this IEnumerable<T> items) => new(items);

    public static Seq<T> Of<T>(params T[] items) => new(items);
}
