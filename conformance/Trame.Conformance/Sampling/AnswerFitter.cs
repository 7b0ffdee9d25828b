using Trame.Descriptors;

namespace Trame.Conformance.Sampling;

/// <summary>Makes a sample answer keep its command's rules, where giving a field a value or a size from the request will do.</summary>
internal static class AnswerFitter
{
    /// <param name="command">The command, if it is known.</param>
    /// <param name="request">Its request.</param>
    /// <param name="answer">The sample.</param>
    /// <param name="kept">The fields that must stay as they are.</param>
    public static MessageValue Fit(CommandDescriptor? command, ByteString request, MessageValue answer, IEnumerable<string> kept)
    {
        if (command?.Request.ValueOf(request) is not { } asked)
        {
            return answer;
        }

        List<object> pool = [.. ValuesIn(asked)];
        IEnumerable<FieldDescriptor> free = answer.Type.Fields.Where(field =>
            field.Presence != Presence.Computed && !kept.Contains(field.Name)
        );
        foreach (FieldDescriptor field in free.Where(_ => BrokenBy(answer) > 0))
        {
            IEnumerable<MessageValue> candidates = ValuesFor(field, answer[field.Name], pool)
                .Select(value => answer.With(field.Name, value));
            answer = candidates.Prepend(answer).MinBy(BrokenBy) ?? answer;
        }

        return answer;

        int BrokenBy(MessageValue value) =>
            Samples.TryEncode(value) is { } bytes ? command.BrokenRules(request, bytes).Count : int.MaxValue;
    }

    private static IEnumerable<object> ValuesIn(object? value) =>
        value switch
        {
            null => [],
            MessageValue message => [message, .. message.Values.SelectMany(ValuesIn)],
            IReadOnlyList<object?> list => [list, (decimal)list.Count],
            string text => [text, (decimal)text.Length],
            ByteString bytes => [bytes, (decimal)bytes.Length],
            _ => [value],
        };

    private static IEnumerable<object?> ValuesFor(FieldDescriptor field, object? present, List<object> pool)
    {
        IEnumerable<int> sizes = pool.OfType<decimal>().Where(size => size is >= 0 and <= ushort.MaxValue).Select(size => (int)size);
        IEnumerable<object> alike = pool.Where(value => IsAlike(value, present));
        return present switch
        {
            IReadOnlyList<object?> and [var first, ..] => alike.Concat(sizes.Select(size => Enumerable.Repeat(first, size).ToArray())),
            string or ByteString => alike.Concat(sizes.Select(size => Samples.Filled(field, size))),
            _ => alike,
        };
    }

    private static bool IsAlike(object? value, object? present) =>
        (value, present) switch
        {
            (MessageValue one, MessageValue another) => one.Type == another.Type,
            (IReadOnlyList<object?> and [var one, ..], IReadOnlyList<object?> and [var another, ..]) => IsAlike(one, another),
            (IReadOnlyList<object?>, _) => false,
            _ => value?.GetType() == present?.GetType(),
        };
}
