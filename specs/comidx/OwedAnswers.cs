using Trame.Commands;
using Trame.Descriptors;

namespace Trame.Specs.Comidx;

/// <summary>The command that a host last gave up on. An indicator that waits for a stable load may answer it much later.</summary>
internal sealed class OwedAnswers
{
    private CommandDescriptor? _abandoned;

    public void Abandon(CommandDescriptor? command) => _abandoned = command;

    /// <summary>Whether an answer fits the abandoned command and not the present one. Each command is owed one answer.</summary>
    public bool TakeIfLate(ByteString answer, CommandDescriptor? present)
    {
        bool isLate = Fits(_abandoned, answer) && !Fits(present, answer);
        if (isLate)
        {
            _abandoned = null;
        }

        return isLate;
    }

    private static bool Fits(CommandDescriptor? command, ByteString answer)
    {
        if (command is null)
        {
            return false;
        }

        bool isDoneOrRefused = command.Classify(Reply.Of(answer)).Kind != ReplyKind.Data;
        return isDoneOrRefused || command.Answer?.TryDecodeWhole(answer.Span, out _).IsSuccess == true;
    }
}
