using Trame.Descriptors;

namespace Trame.Specs.Lcr;

/// <summary>Joins each user's answer into the joker's, whose every line names its user after the command's word (clause 6.5).</summary>
internal static class JokerAnswer
{
    public static ByteString Join(CommandDescriptor command, IEnumerable<UserAnswer> answers)
    {
        IMessage joined = command.Name switch
        {
            nameof(ILcrDevice.ReadClock) => new ClockByUser([.. answers.Select(ClockLine)]),
            nameof(ILcrDevice.ReadStatus) => new StatusByUser([.. answers.Select(StatusLine)]),
            nameof(ILcrDevice.ReadPorts) => new OpenAnswerByUser([.. answers.SelectMany(PortLines)]),
            _ => new OpenAnswerByUser([.. answers.Select(OpenLine)]),
        };
        return joined.Encode();
    }

    private static UserClock ClockLine(UserAnswer answer)
    {
        Clock clock = Clock.Decode(answer.Data.Span);
        return new UserClock(answer.User, clock.Date, clock.Time);
    }

    private static Status StatusLine(UserAnswer answer) => Status.Decode(answer.Data.Span) with { User = answer.User };

    private static IEnumerable<OpenAnswer> PortLines(UserAnswer answer) =>
        Ports.Decode(answer.Data.Span).List.Select(port => OpenLine(answer with { Data = port.Encode() }));

    private static OpenAnswer OpenLine(UserAnswer answer) => OpenAnswer.Decode(answer.Data.Span) with { User = answer.User };
}
