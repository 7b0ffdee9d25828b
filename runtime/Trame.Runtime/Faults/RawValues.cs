namespace Trame.Faults;

/// <summary>Keeps the arguments of phrases and faults immutable, and equal by content.</summary>
internal static class RawValues
{
    /// <param name="arguments">Null where a caller gave a lone null for a params array.</param>
    public static ValueList<object?> Freeze(object?[]? arguments) => ValueList.From((arguments ?? [null]).Select(FreezeOne));

    public static ValueList<object?> Map(ValueList<object?> arguments, Func<object?, object?> map) =>
        ValueList.From(arguments.Select(argument => MapOne(argument, map)));

    private static object? FreezeOne(object? argument) =>
        argument switch
        {
            byte[] bytes => new ByteString(bytes),
            Array list => ValueList.From(list.Cast<object?>().Select(FreezeOne)),
            _ => argument,
        };

    private static object? MapOne(object? argument, Func<object?, object?> map) =>
        argument switch
        {
            Phrase phrase => phrase.MapArguments(map),
            Fault fault => fault.MapArguments(map),
            ValueList<object?> list => Map(list, map),
            _ => FreezeOne(map(argument)),
        };
}
