using Trame.Commands;
using Trame.Faults;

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

    /// <summary>The layout of its answer, when it can have one. Of several, the first that is no refusal.</summary>
    public TypeDescriptor? Answer { get; init; }

    /// <summary>Every type that it returns, refusals included, each with its rules.</summary>
    public IReadOnlyList<AnswerDescriptor> Answers
    {
        get => field ??= Answer is null ? [] : [new AnswerDescriptor(Answer)];
        init;
    }

    /// <summary>The command, or the routine, that must come before it. Otherwise null.</summary>
    public string? After { get; init; }

    /// <summary>The command that ends what this one opens. Otherwise null.</summary>
    public string? Until { get; init; }

    /// <summary>What the device keeps sending until then. Otherwise null.</summary>
    public TypeDescriptor? Streams { get; init; }

    /// <summary>The answers that mean "done"; empty when the procedure itself says so, and null when it is never said.</summary>
    public IReadOnlyList<ByteString>? Done { get; init; }

    /// <summary>The answers that mean "refused"; empty when the procedure or a type says so, and null when it is never said.</summary>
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

    internal IEnumerable<TypeDescriptor> AnswerTypes => Answers.Select(answer => answer.Type);

    /// <summary>Whether only its bytes tell which type a reply is.</summary>
    internal bool HasChoiceOfAnswers => Answers is not ([] or [{ IsRefusal: false }]);

    /// <summary>Whether the procedure's acknowledgement is all that comes back.</summary>
    internal bool IsOnlyAcknowledged => Answers.Count == 0 && !Outcomes.Any();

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
            ReplyKind.Data when IsRefusalWithFields(reply.Data) => reply with { Kind = ReplyKind.Refused },
            _ => reply,
        };

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>Which of its types some bytes are, or null. Where several read them, the strictest.</summary>
    internal AnswerDescriptor? AnswerIn(ByteString content)
    {
        TypeDescriptor? type = Outcomes.Contains(content) ? null : Strictness.Best(AnswerTypes, content);
        return Answers.FirstOrDefault(answer => answer.Type == type);
    }

    /// <summary>The type that some bytes are, or else the one that reads the most of them.</summary>
    internal TypeDescriptor? ClosestAnswer(ByteString content) =>
        AnswerIn(content)?.Type ?? AnswerTypes.MaxBy(type => type.TryDecodeWhole(content.Span, out _).Offset);

    /// <summary>The rules that an answer breaks. None if either side does not decode, since that is another fault.</summary>
    internal List<AnswerRule> BrokenRules(ByteString request, ByteString content)
    {
        if (Answers.All(each => each.Rules.Count == 0) || AnswerIn(content) is not { } declared)
        {
            return [];
        }

        MessageValue? asked = Request.ValueOf(request);
        MessageValue? answer = declared.Type.ValueOf(content);
        return asked is null || answer is null ? [] : [.. declared.Rules.Where(rule => !rule.Holds(asked, answer))];
    }

    /// <summary>Why an answer does not fit its request, or null.</summary>
    internal Fault? Misfit(ByteString request, ByteString content)
    {
        if (BrokenRules(request, content) is not [var rule, ..])
        {
            return null;
        }

        MessageValue? answer = AnswerIn(content)?.Type.ValueOf(content);
        return RuntimeFaults.UnfitAnswer.With(rule.Text, $"{answer}", $"{Request.ValueOf(request)}");
    }

    private bool IsRefusalWithFields(ByteString content) =>
        Answers.Any(answer => answer.IsRefusal) && AnswerIn(content) is { IsRefusal: true };

    /// <summary>Whether some bytes are one of its outcomes or answers, whatever the request was.</summary>
    internal bool IsRepliedBy(ByteString reply) => Outcomes.Contains(reply) || AnswerIn(reply) is not null;
}
