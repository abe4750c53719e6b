namespace Player;

public sealed record Album(string Title, int Year, TimeSpan Length);
