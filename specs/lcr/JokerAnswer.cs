using Trame.Descriptors;

namespace Trame.Specs.Lcr;

/// <summary>Joins each user's answer into the joker's, where every line names its user after the command's word (clause 6.5).</summary>
internal static class JokerAnswer
{
    public static ByteString Join(CommandDescriptor command, List<(string User, ByteString Answer)> answers) =>
        command.Name switch
        {
            nameof(ILcrDevice.ReadClock) => new ClockByUser(
                Each(answers, (string user, Clock clock) => new UserClock(user, clock.Date, clock.Time))
            ).Encode(),
            nameof(ILcrDevice.ReadStatus) => new StatusByUser(
                Each(answers, (string user, Status status) => status with { User = user })
            ).Encode(),
            nameof(ILcrDevice.ReadPorts) => new OpenAnswerByUser([
                .. Each(answers, (string user, Ports ports) => ports.List.Select(port => Line(user, port.Encode())))
                    .SelectMany(lines => lines),
            ]).Encode(),
            _ => new OpenAnswerByUser([.. answers.Select(answer => Line(answer.User, answer.Answer))]).Encode(),
        };

    private static OpenAnswer Line(string user, ByteString answer) => OpenAnswer.Decode(answer.Span) with { User = user };

    private static ValueList<TLine> Each<TAnswer, TLine>(List<(string User, ByteString Answer)> answers, Func<string, TAnswer, TLine> line)
        where TAnswer : IMessage<TAnswer> => [.. answers.Select(answer => line(answer.User, TAnswer.Decode(answer.Answer.Span)))];
}
