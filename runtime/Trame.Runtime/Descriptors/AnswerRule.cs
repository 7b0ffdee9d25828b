using System.ComponentModel;

namespace Trame.Descriptors;

/// <summary>A condition that ties an answer to its request.</summary>
public sealed class AnswerRule
{
    private readonly Func<IMessage, IMessage, bool> _holds;

    private AnswerRule(string text, Func<IMessage, IMessage, bool> holds)
    {
        Text = text;
        _holds = holds;
    }

    /// <summary>The condition, as the spec writes it.</summary>
    public string Text { get; }

    /// <summary>For generated code: describes a rule.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static AnswerRule Of<TRequest, TAnswer>(string text, Func<TRequest, TAnswer, bool> holds)
        where TRequest : IMessage
        where TAnswer : IMessage => new(text, (request, answer) => holds((TRequest)request, (TAnswer)answer));

    internal bool Holds(MessageValue request, MessageValue answer) => _holds(request.ToMessage(), answer.ToMessage());
}
