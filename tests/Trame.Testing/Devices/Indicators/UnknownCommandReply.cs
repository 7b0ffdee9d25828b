namespace Trame.Testing.Devices.Indicators;

internal enum UnknownCommandReply
{
    Nak,
    AckThenNak,
    Silence,
    Refusal,
}
