using Trame.Commands;

namespace Trame.Descriptors;

/// <summary>A command of a spec: a request, and what may come back.</summary>
public sealed class CommandDescriptor(string name, TypeDescriptor request, Effect effect)
{
    /// <summary>Its name in the spec.</summary>
    public string Name { get; } = name;

    /// <summary>The layout of its request.</summary>
    public TypeDescriptor Request { get; } = request;

    /// <summary>What it does to a device that obeys it.</summary>
    public Effect Effect { get; } = effect;

    /// <summary>Its doc comment.</summary>
    public string Summary { get; init; } = "";

    /// <summary>The clause that defines it, or empty.</summary>
    public string Clause { get; init; } = "";

    /// <summary>The layout of its answer, when it can have one.</summary>
    public TypeDescriptor? Answer { get; init; }

    /// <summary>The answers that mean "done"; empty when the procedure itself says so, and null when it is never said.</summary>
    public IReadOnlyList<ByteString>? Done { get; init; }

    /// <summary>The answers that mean "refused"; empty when the procedure itself says so, and null when it is never said.</summary>
    public IReadOnlyList<ByteString>? Refused { get; init; }

    /// <summary>Whether the standard leaves its answer open, so that a device does not fail for one that has another layout.</summary>
    public bool IsLenient { get; init; }

    /// <summary>How long its answer may take, when that is longer than for other commands.</summary>
    public TimeSpan? Timeout { get; init; }

    /// <summary>The models that lack it: a setting's name, and one of its values.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Unless { get; init; } = [];

    /// <summary>The right that it needs.</summary>
    public RightDescriptor? Right { get; init; }

    /// <summary>Whether it needs its right to read or to write.</summary>
    public Operation Operation { get; init; }

    /// <summary>Whether nothing ever comes back.</summary>
    public bool IsOneWay => Answer is null && Done is null && Refused is null;

    /// <summary>Every spelling of "done" and "refused".</summary>
    internal IEnumerable<ByteString> Outcomes => [.. Done ?? [], .. Refused ?? []];

    /// <summary>Whether the model that the settings describe has this command.</summary>
    public bool IsAvailable(Settings settings) =>
        !Unless.Any(model => settings[model.Key] is EnumMember member && member.Name == model.Value);

    /// <summary>Turns an answer that only says "done" or "refused" into a reply of that kind.</summary>
    public Reply Classify(Reply reply) =>
        reply.Kind switch
        {
            ReplyKind.Data when Done?.Contains(reply.Data) == true => reply with { Kind = ReplyKind.Done },
            ReplyKind.Data when Refused?.Contains(reply.Data) == true => reply with { Kind = ReplyKind.Refused },
            _ => reply,
        };

    /// <inheritdoc/>
    public override string ToString() => Name;
}
