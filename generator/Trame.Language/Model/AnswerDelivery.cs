namespace Trame.Language.Model;

/// <summary>The runtime's <c>AnswerDelivery</c>, member for member.</summary>
internal enum AnswerDelivery
{
    OwnTransfer,
    SameTransfer,
    Unacknowledged,
}
