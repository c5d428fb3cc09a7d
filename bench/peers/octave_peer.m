% The paper's own stack (roots, eig, lyap) on GNU Octave; prints microseconds per evaluation.
% octave -q octave_peer.m POINTS.txt      (a row: network number, then the 15 parameters)
1;
pkg load control

function I = information(net, th)
  parent = [floor(net / 8) + 1, 1, 2, 3];
  up = [bitget(net, 3:-1:1), 0];
  a0 = th(1);
  a = th(2:5);
  R = [th(10:12), 4e-4];
  modes = [];
  for i = 0:7
    s = th(13:15) .^ bitget(i, 3:-1:1);
    k2 = (th(6:9) .* s(parent)) .^ 2;
    top = [1 0];
    bottom = [0 1];
    for j = [2:parent(1), 1]
      t2 = conv(top, top);
      b2 = k2(j) * conv(bottom, bottom);
      top = a0 * (t2 + b2) + a(j) * (up(j) * t2 + (1 - up(j)) * b2);
      bottom = R(j) * (t2 + b2);
    end
    r = roots([0 top] - [bottom 0]);
    for A = real(r(imag(r) == 0 & real(r) > 0))'
      x = [A 0 0 0];
      for j = 2:4
        x(j) = (a0 + a(j) * (up(j) * x(j-1)^2 + (1 - up(j)) * k2(j)) / (x(j-1)^2 + k2(j))) / R(j);
      end
      p = x(parent);
      J = full(diag(-R));
      at = (parent - 1) * 4 + (1:4);
      J(at) += (4 * up - 2) .* a .* k2 .* p ./ (p .^ 2 + k2) .^ 2;
      if max(real(eig(J))) < 0
        X = lyap(J, full(diag(2 * R .* x)));
        modes(end+1, :) = [i, x(4), sqrt(X(4, 4))];
      end
    end
  end
  member = (0:7)' == modes(:, 1)';
  member = member ./ sum(member, 2);
  mu = modes(:, 2);
  sd = modes(:, 3);
  g = sort(reshape(mu + sd * linspace(-6, 6, 101), 1, []));
  p = member * (exp(-((g - mu) ./ sd) .^ 2 / 2) ./ (sd * sqrt(2 * pi))) + 1e-300;
  I = trapz(g, mean(p .* log2(p ./ mean(p))));
end

rows = load(argv(){1});
failed = 0;
tic
for k = 1:size(rows, 1)
  try
    failed += !isreal(information(rows(k, 1), rows(k, 2:16)));
  catch
    failed++;
  end
end
printf("%.0f us per evaluation, %d of %d failed\n", 1e6 * toc / size(rows, 1), failed, size(rows, 1));
